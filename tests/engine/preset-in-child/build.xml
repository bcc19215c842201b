<project name="top" default="all">
  <property name="v" value="top"/>
  <presetdef name="block">
    <sequential><echo>${v} ${l}</echo><property name="seen" value="yes"/></sequential>
  </presetdef>
  <presetdef name="join"><concat><string value="${v}"/></concat></presetdef>
  <macrodef name="macro"><element name="tasks" implicit="true"/><sequential><tasks/></sequential></macrodef>
  <presetdef name="copied"><macro><echo>${v}</echo></macro></presetdef>

  <target name="all">
    <local name="l"/>
    <property name="l" value="local"/>
    <ant dir="sub" inheritall="false"/>
    <echo>seen: ${seen}</echo>
    <antcall target="again"><param name="v" value="parameter"/></antcall>
  </target>
  <target name="again"><block/></target>
</project>
