<project>
  <javac srcdir="." includeantruntime="false"/>
  <presetdef name="count"><java classname="Count" classpath="."/></presetdef>
  <count><sysproperty key="given" value="once"/></count>
  <count outputproperty="said"/>
  <count resultproperty="status"><arg value="3"/></count>
  <count/>
  <echo>${said} ${status}</echo>
</project>
