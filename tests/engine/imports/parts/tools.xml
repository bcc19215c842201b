<project name="tools">
  <target name="build"><echo>tools</echo></target>
  <target name="lint" depends="build" extensionOf="ready"/>
</project>
