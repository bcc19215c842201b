<project name="common">
  <target name="clean" description="Removes it all" depends="helper"/>
  <target name="helper"/>
  <target name="compile" description="Overridden"/>
</project>
