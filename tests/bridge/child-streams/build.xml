<project default="inherit">
  <target name="inherit">
    <javac srcdir="." includeantruntime="true"/>
    <taskdef name="inherit" classname="Inherit" classpath="."/>
    <exec executable="seq"><arg value="100"/></exec>
    <inherit/>
  </target>
</project>
