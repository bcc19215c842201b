<project>
  <macrodef name="define">
    <attribute name="name"/>
    <sequential>
      <echo file="lib/tasks.properties">@{name}=org.apache.tools.ant.taskdefs.Echo</echo>
      <delete file="lib.jar"/>
      <zip destfile="lib.jar" basedir="lib"/>
      <taskdef resource="tasks.properties" classpath="lib.jar"/>
    </sequential>
  </macrodef>
  <target name="changed">
    <define name="say"/>
    <define name="announce"/>
    <say>first</say>
    <announce>second</announce>
  </target>
  <target name="endless"><typedef file="endless.xml"/></target>
</project>
