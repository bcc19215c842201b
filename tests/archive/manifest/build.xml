<project name="manifest">
  <target name="write">
    <manifestclasspath property="libs" jarfile="dist/app.jar">
      <classpath path="dist/lib/a b#1.jar:dist:shared/é.jar"/>
    </manifestclasspath>
    <manifest file="dist/app.mf">
      <attribute name="Class-Path" value="${libs}"/>
      <attribute name="Long" value="this value goes on and on, well past the end of its line: 5 €€€€€€€€"/>
      <attribute name="From-Here" value="dropped"/>
      <section name="a/"><attribute name="Sealed" value="true"/></section>
    </manifest>
  </target>

  <target name="update">
    <manifest file="dist/app.mf" mode="update" mergeclasspathattributes="true">
      <attribute name="long" value="short"/>
      <attribute name="Class-Path" value="new.jar"/>
      <section name="a/"><attribute name="More" value="1"/></section>
    </manifest>
  </target>

  <target name="bad-name"><manifest file="x.mf"><attribute name="a.b" value="1"/></manifest></target>

  <target name="too-far">
    <manifestclasspath property="far" jarfile="dist/app.jar" maxparentlevels="0">
      <classpath location="shared/a.jar"/>
    </manifestclasspath>
  </target>
</project>
