<project default="all">
  <taskdef resource="net/sf/antcontrib/antlib.xml"/>
  <macrodef name="fails">
    <element name="tasks" implicit="true"/>
    <sequential><trycatch property="why"><try><tasks/></try><catch><echo>${why}</echo></catch></trycatch></sequential>
  </macrodef>
  <target name="one"><echo>one ${x} ${y}</echo><property name="kept" value="yes"/></target>
  <target name="all">
    <for list=" a;b,,c" delimiter=";," trim="true" param="x">
      <path location="last"/>
      <sequential>
        <if>
          <equals arg1="@{x}" arg2="a"/><then><echo>first</echo></then>
          <elseif><equals arg1="@{x}" arg2="b"/><then><echo>second</echo></then></elseif>
          <else><switch value="@{x}" caseinsensitive="true"><case value="C"><echo>third</echo></case><default><echo>@{x}</echo></default></switch></else>
        </if>
      </sequential>
    </for>
    <for param="i" begin="5" end="1" step="-2"><sequential><var name="seen" value="${seen}@{i}"/></sequential></for>
    <fails><for list="a,b" param="x" keepgoing="true"><sequential><fail>bad @{x}</fail></sequential></for></fails>
    <fails><switch value="a"><case value="b"/></switch></fails>
    <foreach list="1,2" param="x" target="one"><param name="y" value="also"/></foreach>
    <runtarget target="one"/>
    <var name="u" value="replaced"/>
    <var name="kept" unset="true"/>
    <propertycopy property="copy" from="seen"/>
    <propertyregex property="major" input="12.4.1" regexp="^(\d+)\." select="v\1"/>
    <propertyregex property="major" input="1.2.3" regexp="\." replace="_" global="true" override="true"/>
    <propertyregex property="none" input="a" regexp="b" replace="c" defaultValue="default"/>
    <echo>${u} ${kept} ${copy} ${major} ${none}</echo>
    <fails>
      <trycatch reference="caught"><try><fail>inner</fail></try><catch><throw refid="caught"/></catch><finally><echo>finally</echo></finally></trycatch>
    </fails>
    <math result="a" operation="/" operand1="7" operand2="2"/>
    <math result="b" operation="*" operand1="1e10" operand2="1" datatype="float"/>
    <math result="c" datatype="int"><op op="+"><num value="1.7"/><op op="*" arg1="PI" arg2="2"/></op></math>
    <math result="d"><max><num value="1"/><num value="E"/></max></math>
    <echo>${a} ${b} ${c} ${d}</echo>
    <touch file="old" millis="1000"/>
    <outofdate outputsources="sources" outputsourcespath="path" verbose="true">
      <sourcefiles path="build.xml"/>
      <targetfiles path="old"/>
      <mapper type="glob" dir="." from="*.xml" to="*.html"/>
      <deletetargets/>
      <sequential><echo>${sources} ${toString:path}</echo></sequential>
    </outofdate>
  </target>
</project>
