<project>
  <taskdef resource="net/sf/antcontrib/antlib.xml"/>
  <macrodef name="failing">
    <element name="tasks" implicit="true"/>
    <sequential>
      <trycatch property="why"><try><tasks/></try><catch><echo>${why}</echo></catch></trycatch>
    </sequential>
  </macrodef>

  <propertyregex property="all" input="1.5.4" regexp="\." replace="_"/>
  <propertyregex property="first" input="1.5.4" regexp="\." replace="_" global="false"/>
  <propertyregex property="groups" input="a" regexp="(a)(z)?" select="[\1|\2|\3]"/>
  <echo>${all} ${first} ${groups}</echo>
  <failing><propertyregex property="p" input="a" regexp="a" select="b" replace="c"/></failing>

  <switch value="a">
    <case value="a"><echo>earlier case</echo></case>
    <case value="a"><echo>later case</echo></case>
  </switch>

  <for param="file">
    <filelist dir="." files="listed,listed"/>
    <fileset file="build.xml"/>
    <path path="other:build.xml"/>
    <sequential><echo>@{file}</echo></sequential>
  </for>
  <failing><for param="i" list="a" threadcount="0"><sequential/></for></failing>
  <failing>
    <for param="i" begin="1" end="2000000000">
      <sequential><fail message="left at @{i}"/></sequential>
    </for>
  </failing>
</project>
