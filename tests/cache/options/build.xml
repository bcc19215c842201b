<project default="all" xmlns:rant="urn:rant">
  <target name="all">
    <delete file="out.txt"/>
    <exec executable="sh" rant:inputs="in.txt" rant:outputs="out.txt">
      <arg line="-c 'cat in.txt unstated.txt > out.txt'"/>
    </exec>
    <fail if="fail" status="3"/>
  </target>
</project>
