<project>
  <presetdef name="both"><exec executable="sh"><arg line="-c 'echo out; sleep 0.3; echo err >&amp;2; sleep 0.3'"/></exec></presetdef>
  <presetdef name="endings"><exec executable="printf"><arg value="\na\r\nb\rc\n\n\nd"/></exec></presetdef>

  <both output="joined" outputproperty="joined"/>
  <both output="joined" append="true" errorproperty="error"/>
  <both discardoutput="true" error="errors"/>
  <both discarderror="true"/>
  <both>
    <redirector outputproperty="filtered">
      <outputfilterchain><prefixlines prefix="-"/></outputfilterchain>
      <errorfilterchain><prefixlines prefix="+"/></errorfilterchain>
    </redirector>
  </both>
  <echo>[${joined}] [${error}] [${filtered}]</echo>

  <endings output="by-line"/>
  <endings output="as-written" logerror="true" outputproperty="endings"/>
  <endings><redirector output="binary" binaryoutput="true"/></endings>
  <echo file="property">[${endings}]</echo>

  <redirector id="shout" inputstring="café" inputencoding="UTF-8" outputencoding="ISO-8859-1" alwayslog="false">
    <inputfilterchain><replacestring from="caf" to="th"/></inputfilterchain>
    <outputmapper type="merge" to="latin"/>
    <errormapper type="glob" from="*" to="never*"/>
  </redirector>
  <exec executable="cat"><redirector refid="shout"/></exec>
  <exec executable="cat" input="errors"><redirector output="copy" alwayslog="true" logerror="true"/></exec>
  <exec executable="true"><redirector output="empty" createemptyfiles="false"/></exec>
</project>
