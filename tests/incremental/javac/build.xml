<project default="jar">
  <property name="debug" value="true"/>
  <target name="jar">
    <mkdir dir="out"/>
    <javac srcdir="src" destdir="out" debug="${debug}" includeantruntime="false"/>
    <jar destfile="app.jar" basedir="out"/>
  </target>
</project>
