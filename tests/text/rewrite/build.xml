<project>
  <target name="replace">
    <replace dir="src" includes="*.txt" token="cat" value="dog" summary="true"
             propertyfile="values.properties" preservelastmodified="true">
      <replacefilter token="dog" property="pet"/>
      <replacefilter><replacetoken>one
two</replacetoken><replacevalue expandproperties="true">${ant.project.invoked-targets}</replacevalue></replacefilter>
    </replace>
    <replace replacefilterfile="values.properties"><file file="src/b.txt"/></replace>
    <replace file="src/b.txt" token="absent" failonnoreplacements="true"/>
  </target>

  <target name="regexp">
    <replaceregexp file="settings" match="^(\w+) *= *(.*)" replace="\2:\1" byline="true"/>
    <replaceregexp flags="gi">
      <regexp pattern="(?&lt;=:)A|^$$"/>
      <substitution expression="\\\\$$"/>
      <filelist dir="." files="settings missing"/>
    </replaceregexp>
    <fail><condition><not><matches string="a&#10;B" pattern="^b$$" multiline="true" casesensitive="false"/></not></condition></fail>
  </target>

  <target name="fixcrlf">
    <mkdir dir="dos"/>
    <fixcrlf srcdir="code" destdir="dos" eol="crlf" eof="add" tab="add" tablength="4"/>
    <fixcrlf file="code/A.java" tab="remove" tablength="2" javafiles="true"/>
    <fixcrlf file="code/clean"/>
  </target>
</project>
