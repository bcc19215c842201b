<project>
  <taskdef name="nothing" classname="org.apache.tools.ant.taskdefs.Echo"/>
  <target name="wrap">
    <path id="${made.at.run.time}"/>
    <taskdef resource="bnd.properties" classpathref="dependencies"/>
    <bndwrap/>
  </target>
</project>
