<project>
  <echo file="d/a.txt">a</echo>
  <copy file="d/a.txt" tofile="b.txt" encoding="" outputencoding=""/>
  <jar destfile="a.jar" manifestencoding="">
    <zipfileset dir="d" encoding=""/>
    <service type="Plugin" provider=""/>
  </jar>
  <length><zipentry archive="a.jar" name="META-INF/services/Plugin"/></length>

  <concat eol="asis" fixlastline="true"><filelist dir="." files="b.txt b.txt"/></concat>
  <pathconvert>
    <restrict>
      <resources><string value="by name"/><string value="by regex"/></resources>
      <name name="*name" regex="regex"/>
    </restrict>
    <propertyresource name="unset"/>
  </pathconvert>
  <condition property="least" else="false"><javaversion atleast="1.2" atmost="1.3"/></condition>
  <condition property="exact" else="false"><javaversion atmost="999" exactly="1.3"/></condition>
  <condition property="empty" else="false"><antversion atleast=""/></condition>
  <echo>${least} ${exact} ${empty}</echo>
  <loadfile srcfile="missing" property="text" failonerror="true" quiet="true"/>
  <delete file="b.txt" failonerror="true" quiet="true"/>
  <delete file="b.txt" quiet="true" failonerror="true"/>
</project>
