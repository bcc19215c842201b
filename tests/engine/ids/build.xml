<project name="main" id="whole" default="show">
  <echo>${toString:later}</echo>
  <import file="imported.xml"/>
  <target name="show" id="later">
    <condition property="known" else="no"><isreference refid="whole"/></condition>
    <echo>${known} ${toString:other} ${toString:ignored}</echo>
  </target>
</project>
