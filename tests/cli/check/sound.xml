<project default="all">
  <taskdef resource="net/sf/antcontrib/antlib.xml"/>
  <target name="define">
    <taskdef name="custom" classname="org.example.Custom" classpath="lib/later.jar"/>
    <presetdef name="copy"><copy todir="out"/></presetdef>
    <macrodef name="each">
      <attribute name="id"/>
      <element name="do" implicit="true"/>
      <sequential><path id="@{id}.path"/><do/></sequential>
    </macrodef>
  </target>
  <target name="all" depends="define">
    <custom pathid="made.by.java" anything="goes"/>
    <each id="main"><copy file="a"/></each>
    <pathconvert property="p"><path refid="main.path"/><path refid="made.by.java"/></pathconvert>
    <for list="a,b" param="x"><sequential><echo>@{x}</echo></sequential></for>
    <xslt in="a" out="b" style="c"/>
    <javac srcdir="src"/>
  </target>
</project>
