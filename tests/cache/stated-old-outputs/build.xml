<project xmlns:rant="urn:rant">
  <presetdef name="shell">
    <exec executable="sh" failonerror="true" rant:inputs="in" rant:outputs="out"><arg value="-c"/></exec>
  </presetdef>
  <target name="afresh"><shell><arg value="rm -rf out; cp -r in out"/></shell></target>
  <target name="if-missing">
    <shell><arg value="mkdir -p out; test -e out/a || echo made > out/a"/></shell>
  </target>
  <target name="in-place">
    <echo file="out/a">${text}&#10;</echo>
    <shell><arg value="sed -i s/^/edited-/ out/a"/></shell>
  </target>
  <target name="place"><shell><arg value="mkdir -p out; pwd > out/a"/></shell></target>
</project>
