<project default="all">
  <property name="x" value="global"/>
  <local name="top"/>
  <property name="top" value="gone after the top level"/>
  <macrodef name="scoped">
    <attribute name="value"/>
    <sequential><local name="t"/><property name="t" value="@{value}"/><echo>${t} ${x}</echo></sequential>
  </macrodef>
  <target name="show"><echo>child sees ${x}</echo></target>
  <target name="first">
    <local name="x"/>
    <echo>unset: ${x} ${top}</echo>
    <property name="x" value="target"/>
    <property name="x" value="ignored"/>
    <sequential>
      <local><name>x</name><name>y</name></local>
      <property name="x" value="inner"/>
      <property name="global" value="${x}"/>
      <antcall target="show"/>
    </sequential>
    <scoped value="one"/>
    <scoped value="two"/>
  </target>
  <target name="all" depends="first"><echo>${x} ${global} ${t}</echo></target>
</project>
