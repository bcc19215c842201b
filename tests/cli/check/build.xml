<project name="demo" default="all">
  <property name="debug" value="false"/>
  <path id="libraries"><pathelement location="lib"/></path>
  <target name="all" depends="compil,a"/>
  <target name="a" depends="b"/>
  <target name="b" depends="a"/>
  <target name="compile" if="debug">
    <antcal target="a"/>
    <antcall target="gone"/>
    <mkdir/>
    <copy todri="out" overwrite="ture"><fileset dir="src"><inclde name="*"/></fileset></copy>
    <pathconvert refid="libraris" property="p"/>
    <echo level="loud"/>
    <twice wat="x"/>
  </target>
  <target name="define">
    <macrodef name="twice">
      <attribute name="what"/>
      <element name="body" optional="true"/>
      <sequential><echo>@{waht}</echo><body/></sequential>
    </macrodef>
  </target>
</project>
