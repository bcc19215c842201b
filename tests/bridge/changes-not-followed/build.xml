<project name="changes-not-followed" default="all" xmlns:rant="urn:rant">
  <mkdir dir="classes"/>
  <javac srcdir="src" destdir="classes" includeantruntime="true"/>
  <taskdef name="change" classname="Change" classpath="classes"/>

  <target name="all">
    <change/>
    <condition property="listens"><socket server="127.0.0.1" port="${port}"/></condition>
    <mkdir dir="processed"/>
    <javac srcdir="src" includes="Zone.java" destdir="processed" includeantruntime="false">
      <compilerarg line="-processorpath none"/>
    </javac>
  </target>

  <target name="attribute"><change zome="UTC"/></target>
  <target name="element"><change><filset dir="."/></change></target>
  <target name="nested"><change><fileset dir="." include="a"/></change></target>

  <macrodef name="show">
    <attribute name="zone"/>
    <sequential>
      <change zone="@{zone}" rant:inputs=""/>
      <delete file="zone.txt" quiet="true"/>
      <java classname="Zone" classpath="classes" output="zone.txt" failonerror="true" rant:inputs=""/>
      <concat><file file="zone.txt"/></concat>
    </sequential>
  </macrodef>
  <target name="cached"><show zone="Asia/Tokyo"/><show zone="Europe/Paris"/><show zone="Asia/Tokyo"/></target>
</project>
