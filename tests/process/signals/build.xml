<project>
  <target name="work">
    <tempfile property="scratch" destdir="." prefix="scratch" createfile="true" deleteonexit="true"/>
    <exec executable="sh" spawn="true"><arg line="-c 'echo $$$$ > spawned; exec sleep 60'"/></exec>
    <waitfor checkevery="5" maxwait="20000"><and><available file="spawned"/><length file="spawned" when="greater" length="0"/></and></waitfor>
    <apply executable="sh">
      <arg line="-c 'sleep 60 &amp; echo $! >> descendants; kill -${signal} $PPID; wait'"/>
      <filelist dir="." files="build.xml running"/>
    </apply>
    <echo>never</echo>
  </target>

  <target name="orphans">
    <exec executable="sh"><arg line="-c 'sleep 60 &amp; echo $! > earlier'"/></exec>
    <exec executable="sh"><arg line="-c '(sleep 60 &amp; echo $! > current); kill $PPID; sleep 60'"/></exec>
  </target>
</project>
