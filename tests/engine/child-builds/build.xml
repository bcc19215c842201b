<project name="parent" default="all">
  <target name="show">
    <property name="made" value="child"/>
    <echo>${plain} ${p} ${user} ${toString:path} ${toString:renamed} ${basedir}</echo>
  </target>
  <target name="relay">
    <antcall target="show" inheritAll="false"><param name="p" value="inner"/></antcall>
    <antcall target="show" inheritAll="false"/>
  </target>
  <target name="all">
    <property name="plain" value="parent"/>
    <path id="path" location="a.jar"/>
    <antcall target="show"><param name="plain" value="param"/><param name="user" value="param"/></antcall>
    <antcall target="relay"><param name="p" value="lost"/><param name="p" value="outer"/></antcall>
    <antcall inheritAll="false" inheritRefs="true">
      <target name="show"/>
      <reference refid="path" torefid="renamed"/>
      <reference refid="absent"/>
      <propertyset><propertyref name="plain"/><globmapper from="plai*n" to="p*"/></propertyset>
    </antcall>
    <ant antfile="sub/build.xml" output="child.log"/>
    <ant antfile="sub/build.xml" inheritAll="false" inheritRefs="true"/>
    <ant dir="sub" useNativeBasedir="true"><property name="p" location="here"/></ant>
    <ant dir="sub"/>
    <echo>${made}</echo>
  </target>
  <target name="each">
    <subant verbose="true" failonerror="false"><buildpathelement path="sub:absent"/></subant>
    <subant genericantfile="sub/build.xml" inheritall="true"><dirset dir="sub" includes="base"/></subant>
    <subant target="boom" buildpath="sub" failonerror="false"/>
    <subant><dirset dir="sub" includes="none"/></subant>
    <subant target="boom"><fileset dir="sub" includes="build.xml"/></subant>
  </target>
  <target name="self"><antcall target="self"/></target>
  <target name="above"><antcall target="below"/></target>
  <target name="below" depends="above"/>
  <target name="missing"><ant antfile="absent.xml"/></target>
</project>
