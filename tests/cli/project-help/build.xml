<project name="demo" default="jar">
  <description>Two
    lines</description>
  <import file="common.xml"/>
  <echo>the top level runs</echo>
  <target name="jar" depends="compile,-prepare" description="Packs the classes"/>
  <target name="compile" depends="-prepare"/>
  <target name="-prepare"/>
  <target name="Z" description=""/>
  <extension-point name="ready"/>
</project>
