<project>
  <target name="unused">
    <copy todir="out" failonerror="false">
      <fileset dir="missing"><patternset refid="unknown"/></fileset>
    </copy>
    <copy todir="out" failonerror="false">
      <fileset dir="missing"><selector refid="unknown"/></fileset>
    </copy>
  </target>
  <target name="patterns"><delete><fileset dir="."><patternset refid="unknown"/></fileset></delete></target>
  <target name="selector"><delete><fileset dir="."><selector refid="unknown"/></fileset></delete></target>
  <target name="implicit"><delete dir="."><patternset refid="unknown"/></delete></target>
</project>
