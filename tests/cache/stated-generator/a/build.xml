<project name="demo" default="generate" xmlns:rant="urn:rant">
  <target name="generate">
    <mkdir dir="build/generated"/>
    <exec executable="tools/generate.sh" failonerror="true"
          rant:inputs="schema" rant:outputs="build/generated">
      <arg file="schema"/>
      <arg file="build/generated"/>
    </exec>
  </target>
</project>
