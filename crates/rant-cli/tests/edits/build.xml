<project default="all">
  <property file="build.properties"/>
  <property name="flag" value="-Xlint:none"/>
  <property name="version" value="1"/>

  <macrodef name="module">
    <attribute name="name"/>
    <sequential>
      <mkdir dir="out/@{name}"/>
      <javac srcdir="@{name}" destdir="out/@{name}" excludes="**/Excluded.java" debug="${debug}"
             includeantruntime="false">
        <classpath><fileset dir="out" includes="*.jar"/></classpath>
        <compilerarg value="${flag}"/>
      </javac>
    </sequential>
  </macrodef>

  <target name="all">
    <module name="lib"/>
    <copy todir="out/lib"><fileset dir="resources"/></copy>
    <jar destfile="out/lib.jar" basedir="out/lib"/>
    <module name="app"/>
    <copy todir="out/app">
      <fileset dir="templates"/>
      <filterset><filter token="version" value="${version}"/></filterset>
    </copy>
    <jar destfile="out/app.jar" basedir="out/app" update="true"/>
  </target>
</project>
