<project>
  <path id="second" location="build.xml"/>
  <java fork="true" jvm="echo" classname="A" classpathref="second" classpath="."/>
  <java fork="true" jvm="echo" classname="A" classpath="." classpathref="second"/>
  <java fork="true" jvm="echo" classname="A" jvmversion="1.1" maxmemory="9m"/>
  <javadoc executable="true" destdir="api" sourcefiles="A.java" charset="" windowtitle=""/>
  <apply command="echo first"><arg value="second"/><fileset file="build.xml"/></apply>
</project>
