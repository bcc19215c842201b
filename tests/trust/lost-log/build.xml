<project default="work">
  <target name="work">
    <exec executable="seq"><arg value="50000"/></exec>
    <touch file="finished"/>
  </target>
</project>
