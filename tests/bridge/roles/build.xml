<project name="roles">
  <mkdir dir="classes"/>
  <javac srcdir="src" destdir="classes" includeantruntime="true"/>
  <typedef file="parts.xml" classpath="classes"/>
  <echo file="in/a.txt">one two${line.separator}</echo>
  <echo file="in/longer.txt">three${line.separator}</echo>

  <condition property="even"><and><even number="2"/><not><even number="3"/></not></and></condition>
  <echo>${even}</echo>
  <copy todir="out">
    <fileset dir="in"><brief/></fileset>
    <upper/>
    <filterchain><backwards/></filterchain>
  </copy>
  <copy todir="out">
    <fileset dir="in"><not><custom classname="Parts$Brief" classpath="classes"/></not></fileset>
    <mapper classname="Parts$Upper" classpath="classes"/>
  </copy>
  <concat>
    <motto/>
    <sort><fileset dir="in"/><longest/></sort>
    <filterchain>
      <tokenfilter><stringtokenizer/><backwards/></tokenfilter>
      <filterreader classname="Parts$Stars" classpath="classes"/>
    </filterchain>
  </concat>
  <upper id="shared"/>
  <pathconvert><string value="x"/><mapper refid="shared"/></pathconvert>
  <propertyhelper><shout/></propertyhelper>
  <echo>${shout:ant.project.name}</echo>
</project>
