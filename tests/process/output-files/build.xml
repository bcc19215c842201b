<project default="all">
  <target name="all">
    <echo file="kept" message="old"/>
    <exec executable="./missing" output="kept" error="absent" failifexecutionfails="false"/>
    <echo file="emptied" message="old"/>
    <exec executable="true" output="emptied"/>
    <echo file="sorted" message="b&#10;a&#10;"/>
    <exec executable="sort" output="sorted"><arg value="sorted"/></exec>
    <exec executable="mkdir" output="made/log"><arg value="made"/></exec>
    <exec executable="sh" output="nowhere/log" failifexecutionfails="false">
      <arg line="-c 'touch ran; echo lost'"/>
    </exec>
  </target>
</project>
