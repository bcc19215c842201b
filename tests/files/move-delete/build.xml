<project>
  <target name="move">
    <move todir="whole"><fileset dir="src"/></move>
    <move file="whole" tofile="renamed/inner"/>
    <move todir="part"><fileset dir="renamed/inner" excludes="a.txt"/></move>
    <move file="renamed/inner/a.txt" todir="part" verbose="true">
      <filterset><filter token="WORD" value="word"/></filterset>
    </move>
  </target>
  <target name="delete">
    <delete file="none"/>
    <delete file="part" verbose="true"/>
    <delete verbose="true" includeemptydirs="true"><fileset dir="part" excludes="a.txt"/></delete>
    <delete file="part/a.txt"/>
    <delete dir="renamed"/>
    <delete quiet="true"><fileset dir="none"/></delete>
    <delete><fileset dir="none"/></delete>
  </target>
</project>
