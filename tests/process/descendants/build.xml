<project>
  <presetdef name="parent">
    <exec executable="sh"><arg value="-c"/><arg value="sleep 60 &amp; echo $! > id; ${then}"/></exec>
  </presetdef>
  <presetdef name="started"><waitfor checkevery="5" maxwait="20000"><and><available file="id"/><length file="id" when="greater" length="0"/></and></waitfor></presetdef>

  <target name="plain"><parent/></target>
  <target name="late"><parent timeout="2000"/></target>
  <target name="daemon"><parallel><daemons><parent/></daemons><started/></parallel></target>
  <target name="called-off">
    <parallel failonany="true"><parent/><sequential><started/><fail>enough</fail></sequential></parallel>
  </target>
</project>
