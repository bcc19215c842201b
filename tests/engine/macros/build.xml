<project default="all" xmlns:my="urn:mine">
  <property name="p" value="$${basedir}"/>
  <macrodef name="greet">
    <attribute name="Who"/>
    <attribute name="how" default="hello @{who}"/>
    <attribute name="raw" default="" doubleexpanding="false"/>
    <element name="before" optional="true"/>
    <text name="tail" optional="true" trim="true"/>
    <sequential><before/><echo>@{HOW} [@{raw}] [@{tail}] @@{who} @{Other} a@b</echo></sequential>
  </macrodef>
  <macrodef name="echo" uri="urn:mine">
    <element name="tasks" implicit="true"/>
    <sequential><echo>(</echo><tasks/><echo>)</echo></sequential>
  </macrodef>
  <macrodef name="broken"><sequential><fail>inside</fail></sequential></macrodef>
  <macrodef name="quiet" backtrace="false"><sequential><broken/></sequential></macrodef>
  <presetdef name="shout"><greet who="all" how="HEY"/></presetdef>
  <presetdef name="jars"><path><pathelement location="a.jar"/></path></presetdef>
  <target name="all">
    <greet who="${p}" raw="${p}">  text  </greet>
    <my:echo><greet WHO="you"><before><echo>first @{who}</echo></before></greet></my:echo>
    <shout/>
    <shout how="hi"/>
    <jars id="jars"><pathelement location="b.jar"/></jars>
    <echo>${toString:jars}</echo>
    <presetdef name="echo"><echo taskname="mine" message="preset: "/></presetdef>
    <echo>text</echo>
  </target>
  <target name="missing"><greet/></target>
  <target name="unknown"><greet who="x" colour="y" size="z"/></target>
  <target name="element"><my:echo/></target>
  <target name="text"><broken>words</broken></target>
  <target name="traced"><broken/></target>
  <target name="untraced"><quiet/></target>
</project>
