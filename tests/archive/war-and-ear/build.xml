<project name="war-and-ear">
  <fileset id="scripts" dir="more" includes="*.sh"/>

  <target name="war">
    <war destfile="site.war" webxml="src/top.txt" filesonly="true">
      <lib refid="scripts"/>
      <classes dir="src/a"/>
      <webinf file="more/top.txt"/>
      <zipfileset file="more/top.txt" fullpath="WEB-INF/web.xml"/>
    </war>
  </target>

  <target name="ear">
    <ear destfile="app.ear" appxml="src/top.txt">
      <fileset file="site.war"/>
      <zipfileset file="more/top.txt" fullpath="META-INF/application.xml"/>
    </ear>
  </target>

  <target name="bare-war"><war destfile="bare.war" basedir="src" needxmlfile="${need}"/></target>
  <target name="bare-ear"><ear destfile="bare.ear" basedir="src"/></target>
</project>
