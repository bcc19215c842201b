<project name="demo" default="all">
  <target name="all" depends="skipped"><echo>a "word"</echo></target>
  <target name="skipped" if="${unset}"/>
  <target name="fails"><fail status="4">100%&#10;::warning::done</fail></target>
  <target name="also"><fail/></target>
  <target name="compiler"><echo>src/A,B.java:3: error: ';' expected</echo></target>
  <target name="unset">
    <property name="version" value="1"/>
    <fail if="${unset}"/>
    <echo>${verison}</echo>
  </target>
  <target name="program">
    <exec executable="false" resultproperty="recorded"/>
    <exec executable="false"/>
  </target>
  <target name="waits"><exec executable="sh"><arg line="-c 'echo $$$$ > pid; exec sleep 60'"/></exec><touch file="went-on"/></target>
</project>
