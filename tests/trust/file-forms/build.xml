<?xml version="1.0" encoding="UTF-8"?>
<project default="show">
  <property file="conf\site.properties"/>
  <target name="show">
    <copy todir="out\é" verbose="false"><fileset dir="conf" includes="**\*.properties"/></copy>
    <available property="copied" file="out/é/site.properties"/>
    <echo>café ${first} ${second} ${copied}</echo>
  </target>
</project>
