<project>
  <presetdef name="probe"><java classname="Probe" classpath="." failonerror="true" taskname="java"/></presetdef>
  <target name="thrown"><probe><arg value="throw"/></probe></target>
  <target name="absent"><probe classname="Absent"/></target>
  <target name="nameless"><java/></target>
  <target name="unforked-jar"><java jar="app.jar"/></target>
  <target name="unforked-spawn"><java classname="Probe" spawn="true"/></target>
  <target name="both"><java classname="Probe" jar="app.jar" fork="true"/></target>
  <target name="no-dir"><probe fork="true" dir="nowhere"/></target>
  <target name="no-jvm"><probe fork="true" jvm="no-such-java"/></target>
  <target name="late"><probe fork="true" timeout="200"><arg value="sleep"/></probe></target>
  <target name="status"><probe fork="true"><arg line="exit 3"/></probe></target>
  <target name="tolerated"><probe failonerror="false" resultproperty="status"><arg value="throw"/></probe><echo>${status}</echo></target>
</project>
