<project name="demo" xmlns:rant="urn:rant">
  <property name="word" value="one"/>
  <property name="salt" value="none"/>
  <fileset id="notes" dir="notes" includes="*.txt"/>
  <presetdef name="sh">
    <exec executable="sh" rant:outputs="" rant:key="${salt}"/>
  </presetdef>

  <target name="parts">
    <sh dir="work" input="input.txt" output="out/log.txt" rant:inputsref="notes">
      <arg value="script.sh"/>
      <arg value="${word}"/>
      <arg path="lib"/>
    </sh>
  </target>

  <target name="properties">
    <sh outputproperty="out" errorproperty="err" resultproperty="status">
      <arg line="-c 'pwd; echo careful >&amp;2'"/>
    </sh>
    <echo>${out} ${err} ${status}</echo>
  </target>

  <target name="parallel">
    <parallel>
      <sh rant:outputs="left"><arg line="-c 'echo l > left; until test -e right; do sleep .02; done'"/></sh>
      <sh rant:outputs="right"><arg line="-c 'echo r > right; until test -e left; do sleep .02; done'"/></sh>
    </parallel>
  </target>

  <target name="one-folder">
    <macrodef name="write">
      <attribute name="name"/>
      <sequential>
        <sh rant:outputs="both"><arg line="-c 'mkdir -p both; echo text > both/@{name}'"/></sh>
      </sequential>
    </macrodef>
    <write name="first"/>
    <write name="second"/>
  </target>
</project>
