<project name="demo" default="show" basedir=".">
  <echo>top [${ant.project.invoked-targets}]</echo>
  <property name="file.separator" value="ignored"/>
  <target name="other"/>
  <target name="show">
    <echo>${basedir} ${ant.file} ${ant.file.demo} ${ant.file.type} ${ant.file.type.demo}</echo>
    <echo>${ant.project.name} ${ant.project.default-target} [${ant.project.invoked-targets}]</echo>
    <echo>${file.separator} ${path.separator} ${user.dir} a${line.separator}b</echo>
    <condition property="java" else="no">
      <and>
        <equals arg1="${ant.java.version}" arg2="${java.specification.version}"/>
        <available file="${java.home}/lib" type="dir"/>
        <contains string="${ant.version}" substring="Apache Ant(TM) version 1.10."/>
      </and>
    </condition>
    <condition property="renamed" else="no"><equals arg1="${os.name}" arg2="Mine"/></condition>
    <echo>java=${java} renamed=${renamed}</echo>
  </target>
</project>
