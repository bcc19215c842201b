<project name="demo" default="all">
  <path id="path" path="classes:/usr/share/java/junit4.jar:/usr/share/java/hamcrest.jar"/>
  <macrodef name="methods">
    <attribute name="list"/>
    <sequential>
      <junit printsummary="true">
        <classpath refid="path"/>
        <test name="Two" methods="é"/>
        <test name="Two" methods="@{list}"/>
        <test name="Two" methods="not read" if="unset"/>
      </junit>
    </sequential>
  </macrodef>

  <target name="all" depends="good, index, digit, space, empty, no-name, empty-name, no-type,
                              temp-dir, junit-time, java-time, exec-time, apply-time, large-time"/>
  <target name="good">
    <mkdir dir="classes"/>
    <javac srcdir="src" destdir="classes" classpathref="path" encoding="UTF-8" includeantruntime="false"/>
    <methods list=" é , _a1 , "/>
  </target>
  <target name="index"><methods list="é[0]"/></target>
  <target name="digit"><methods list="1a"/></target>
  <target name="space"><methods list="é _a1"/></target>
  <target name="empty"><methods list="é, ,_a1"/></target>
  <target name="no-name"><junit><classpath refid="path"/><test/></junit></target>
  <target name="empty-name"><junit><classpath refid="path"/><test name=""/></junit></target>
  <target name="no-type"><junit><classpath refid="path"/><formatter/><test name="Two"/></junit></target>
  <target name="temp-dir"><junit tempdir="absent"><classpath refid="path"/><test name="Two"/></junit></target>
  <target name="junit-time"><junit fork="true" timeout="0"><classpath refid="path"/><test name="Two"/></junit></target>
  <target name="java-time"><java failonerror="true" fork="true" timeout="0" classname="Two"/></target>
  <target name="exec-time"><exec executable="true" timeout="-1"/></target>
  <target name="apply-time"><apply executable="true" timeout="0"><fileset dir="src"/></apply></target>
  <target name="large-time"><junit timeout="99999999999"/></target>
</project>
