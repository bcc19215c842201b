<project>
  <presetdef name="show"><exec executable="printf" taskname="args"><arg value="[%s]"/></exec></presetdef>
  <path id="libs" path="one.jar;lib/two.jar"/>

  <target name="arguments">
    <show><arg line="a 'b c'd &quot;&quot; g\ h" prefix="(" suffix=")"/><arg/><arg value=""/><arg value="* $HOME"/></show>
    <show><arg file="x" prefix="-f"/><arg path="a;b\c"/><arg pathref="libs"/></show>
    <exec command="echo one 'two  three'"><arg value="four"/></exec>
  </target>

  <target name="environment">
    <exec executable="env" newenvironment="true">
      <env key="PATH" path="bin:/usr/bin"/>
    </exec>
    <exec executable="printenv"><arg line="FILE TZ"/><env key="FILE" file="a/b"/></exec>
  </target>

  <target name="lookup">
    <exec executable="./where" dir="bin"/>
    <exec executable="bin/where" dir="bin" resolveexecutable="true"/>
    <exec executable="where" resolveexecutable="true" searchpath="true"><env key="PATH" path="bin"/></exec>
    <exec executable="where" vmlauncher="false"><env key="PATH" path="bin:/usr/bin:/bin"/></exec>
    <exec executable="absent" os="Plan 9"/>
    <exec executable="absent" osfamily="windows"/>
  </target>

  <target name="status">
    <exec executable="sh" resultproperty="status"><arg line="-c 'printf unfinished; exit 3'"/></exec>
    <exec executable="sleep" timeout="100" resultproperty="late"><arg value="60"/></exec>
    <exec executable="absent" failifexecutionfails="false" resultproperty="none"/>
    <exec executable="cat"/>
    <echo>${status} ${late} ${none}</echo>
  </target>

  <target name="levels">
    <exec executable="sh" taskname="joined"><arg line="-c 'echo trouble >&amp;2'"/></exec>
    <exec executable="sh" taskname="apart" logerror="true"><arg line="-c 'echo trouble >&amp;2'"/></exec>
  </target>
</project>
