<project>
  <target name="third-time">
    <retry retrycount="5" retrydelay="1">
      <exec executable="sh" failonerror="true"><arg line="-c 'echo >> tries; test $(wc -l &lt; tries) = 3'"/></exec>
    </retry>
  </target>
  <target name="wait">
    <waitfor maxwait="10" checkevery="5" timeoutproperty="in-vain"><available file="absent"/></waitfor>
    <waitfor maxwait="1" maxwaitunit="week" timeoutproperty="met"><available file="build.xml"/></waitfor>
    <sleep minutes="1" seconds="-60" milliseconds="1"/>
    <nice currentpriority="before" newpriority="3"/>
    <nice currentpriority="after"/>
    <echo>${in-vain} ${met} ${before} ${after}</echo>
  </target>
  <target name="appears">
    <parallel>
      <sequential><sleep milliseconds="200"/><echo file="late">ready</echo></sequential>
      <waitfor maxwait="5000" checkevery="5" timeoutproperty="unseen"><resourceexists><file file="late"/></resourceexists></waitfor>
      <waitfor maxwait="5000" checkevery="5" timeoutproperty="uncounted">
        <resourcecount count="1"><fileset dir="." includes="late"/></resourcecount>
      </waitfor>
    </parallel>
    <echo>${unseen} ${uncounted}</echo>
  </target>
  <target name="never"><retry><fail>no</fail></retry></target>
  <target name="two"><retry><echo/><echo/></retry></target>
  <target name="empty"><waitfor/></target>
  <target name="negative"><sleep seconds="-1" failonerror="false"/><sleep seconds="-1"/></target>
</project>
