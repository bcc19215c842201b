<project>
  <target name="delete">
    <delete link="to-file"/>
    <delete link="to-dir" quiet="true"/>
    <delete link="broken" verbose="true"/>
    <delete link="missing"/>
    <delete link="file"/>
    <delete link="dir"/>
    <delete dir="other-dir" link="other-link" file="other-file"/>
  </target>
  <target name="permissions">
    <setpermissions mode="700"><file file="to-file"/></setpermissions>
    <setpermissions mode="600" actOnLinkTargets="false" failonerror="false">
      <file file="to-file"/>
      <file file="to-dir/inner"/>
    </setpermissions>
  </target>
  <target name="ask">
    <condition property="can" else="false"><canCreateSymlink/></condition>
    <resourcecount property="junctions"><fileset dir="."><windowsjunction/></fileset></resourcecount>
    <echo>${can} ${junctions}</echo>
  </target>
  <target name="mklink">
    <mklink link="new" targetFile="file" linkType="file-symlink" overwrite="true"/>
  </target>
</project>
