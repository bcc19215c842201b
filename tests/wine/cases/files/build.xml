<project>
  <macrodef name="read-only">
    <attribute name="file"/>
    <sequential>
      <echo file="@{file}">old</echo>
      <exec executable="attrib" failonerror="true"><arg value="+r"/><arg file="@{file}"/></exec>
    </sequential>
  </macrodef>
  <echo file="new.txt">new</echo>
  <read-only file="kept.txt"/><copy file="new.txt" tofile="kept.txt" overwrite="true" failonerror="false"/>
  <read-only file="forced.txt"/><copy file="new.txt" tofile="forced.txt" overwrite="true" force="true"/>
  <read-only file="echoed.txt"/><echo file="echoed.txt" force="true">new</echo>
  <read-only file="deleted.txt"/><delete file="deleted.txt"/>
  <read-only file="tree/deep/a.txt"/><delete dir="tree"/>
  <read-only file="moved.txt"/><move file="moved.txt" tofile="there.txt"/>

  <echo file="case.txt">text</echo>
  <copy file="case.txt" tofile="CASE.txt" overwrite="true"/>
  <move file="case.txt" tofile="Case.TXT"/>
  <available file="cASE.txt" property="found"/><echo>${found}</echo>
  <echo file="appended.txt">a</echo><echo file="appended.txt" append="true">b</echo>
  <touch file="appended.txt" datetime="01/02/2020 03:04 am"/>
  <replace file="appended.txt" token="a" value="c" preservelastmodified="true"/>
  <pathconvert><fileset dir="."><date datetime="01/03/2020 03:04 am" when="before"/></fileset></pathconvert>
</project>
