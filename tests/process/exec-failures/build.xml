<project>
  <target name="nameless"><exec/></target>
  <target name="absent"><exec executable="no-such-program"/></target>
  <target name="plain-file"><exec executable="./build.xml"/></target>
  <target name="no-dir"><exec executable="true" dir="nowhere"/></target>
  <target name="status"><exec executable="false" failonerror="true"/></target>
  <target name="late"><exec executable="sleep" timeout="50" failonerror="true"><arg value="60"/></exec></target>
  <target name="quotes"><exec executable="true"><arg line="it's"/></exec></target>
  <target name="variable"><exec executable="true"><env key="A"/></exec></target>
  <target name="spawn"><exec executable="true" spawn="true" output="out"/></target>
  <target name="inputs"><exec executable="cat" input="a" inputstring="b"/></target>
  <target name="no-input"><exec executable="cat" input="nowhere"/></target>
  <target name="no-output"><exec executable="true" output="nowhere/out"/></target>
  <target name="discard"><exec executable="true" discardoutput="true" output="out"/></target>
  <target name="mapper">
    <exec executable="true"><redirector output="out"><outputmapper type="merge" to="b"/></redirector></exec>
  </target>
  <target name="all" depends="nameless, absent, plain-file, no-dir, status, late, quotes, variable, spawn, inputs, no-input, no-output, discard, mapper"/>
</project>
