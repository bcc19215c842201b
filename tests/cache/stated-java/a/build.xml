<project name="demo" default="run" xmlns:rant="urn:rant">
  <property name="version" value="1"/>
  <property name="status" value="0"/>
  <property name="kept" value="by the build"/>
  <property name="replaced" value="by the build"/>

  <target name="compile">
    <mkdir dir="classes"/>
    <javac srcdir="src" destdir="classes" includeantruntime="true"/>
  </target>

  <target name="run">
    <taskdef name="stamp" classname="Stamp" classpath="classes"/>
    <stamp to="stamp.txt" rant:outputs="stamp.txt"><fileset dir="data"/></stamp>
    <java classname="Exit" classpath="classes" fork="true" resultproperty="result" rant:inputs="">
      <arg value="${status}"/>
    </java>
    <echo>kept ${kept}, replaced ${replaced}, ${result}</echo>
  </target>
</project>
