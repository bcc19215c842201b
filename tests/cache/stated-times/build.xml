<project name="demo" xmlns:rant="urn:rant">
  <target name="apply">
    <mkdir dir="out"/>
    <apply executable="cp" dest="out" verbose="true" rant:inputs="">
      <srcfile/>
      <targetfile/>
      <fileset dir="src"/>
      <globmapper from="*.txt" to="*.copy"/>
    </apply>
  </target>

  <target name="make">
    <exec executable="sh" rant:inputs="src/a.txt" rant:outputs="made">
      <arg line="-c 'test made -nt src/a.txt || cp src/a.txt made'"/>
    </exec>
  </target>

  <target name="in-place">
    <apply executable="sh" rant:outputs="work">
      <arg line="-c 'echo edited >> $0'"/>
      <fileset dir="work"/>
    </apply>
  </target>
</project>
