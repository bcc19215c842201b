<project>
  <target name="chmod">
    <chmod perm="700" dir="a"><arg value="-R"/></chmod>
    <chmod perm="bad" file="a/file" resultproperty="result" outputproperty="output" failifexecutionfails="false"/>
    <chmod perm="700" ignoremissing="false" resultproperty="missing" discarderror="true"><filelist files="none"/></chmod>
    <condition property="explained"><contains string="${output}" substring="bad"/></condition>
    <echo message="${result} ${explained} ${missing}"/>
  </target>
  <target name="idle">
    <checksum excludes="file" todir="sums"><fileset dir="a"/></checksum>
    <dependset><srcfilelist files="none"/><targetfileset dir="a"/><exclude name="file"/></dependset>
    <concat>
      <fileset dir="sums"/>
      <filterchain>
        <fixcrlf eol="lf" encoding="UTF-16"/>
        <filterreader classname="org.apache.tools.ant.filters.StripJavaComments" classpath="."/>
      </filterchain>
    </concat>
  </target>
</project>
