<project name="jar">
  <property name="version" value="1"/>
  <property name="merge" value="merge"/>

  <target name="library">
    <jar destfile="lib.jar" roundup="false">
      <manifest>
        <attribute name="Library" value="yes"/>
        <section name="lib/"><attribute name="Sealed" value="true"/></section>
      </manifest>
    </jar>
  </target>

  <target name="app" depends="library">
    <jar destfile="app.jar" basedir="src" manifest="base.mf" filesetmanifest="${merge}"
         index="true" mergeclasspathattributes="true" flattenattributes="${flatten}">
      <manifest>
        <attribute name="Implementation-Version" value="${version}"/>
        <attribute name="main-class" value="Loses"/>
        <attribute name="Class-Path" value="lib.jar"/>
      </manifest>
      <service type="org.demo.Greeter" provider="org.demo.Hello"><provider classname="org.demo.Hi"/></service>
      <metainf file="more/run.sh"/>
      <zipgroupfileset file="lib.jar"/>
    </jar>
  </target>

  <target name="strict"><jar destfile="strict.jar" basedir="src" strict="fail"/></target>
  <target name="invalid"><jar destfile="invalid.jar" basedir="src" manifest="src/top.txt"/></target>
  <target name="nothing"><jar destfile="nothing.jar" basedir="src/empty" whenmanifestonly="skip"/></target>
</project>
