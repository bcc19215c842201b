<project name="demo" default="jar">
  <description>A small library.</description>
  <import file="common.xml"/>
  <property file="build.properties"/>
  <property name="out" value="build"/>
  <mkdir dir="top-level"/>
  <exec executable="sh" outputproperty="revision"><arg line="-c 'touch ran'"/></exec>
  <echo file="written.txt">text</echo>
  <fileset id="changed" dir="."><modified/></fileset>
  <pathconvert refid="changed" property="changed"/>
  <property name="label" value="r${revision}"/>
  <macrodef name="stage">
    <attribute name="to"/>
    <sequential><copy todir="@{to}"><fileset dir="src" includes="*.txt"/></copy></sequential>
  </macrodef>
  <target name="init">
    <mkdir dir="${out}"/>
    <available file="${out}" property="has.out"/>
    <property name="out" value="elsewhere"/>
  </target>
  <target name="docs" if="with.docs" description="Writes the manual"><touch file="manual"/></target>
  <target name="tidy" if="has.out"/>
  <target name="jar" depends="init,docs,tidy" description="Packs the library">
    <stage to="${out}/stage"/>
    <antcall target="say"><param name="out" value="passed"/></antcall>
  </target>
  <target name="say"><parallel><echo>${out}</echo></parallel></target>
  <target name="release"><fail unless="key">Set -Dkey</fail></target>
</project>
