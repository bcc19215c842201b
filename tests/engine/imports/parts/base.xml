<project name="base">
  <echo>${ant.file.base}</echo>
  <extension-point name="ready" depends="build"/>
  <target name="build"><echo>base</echo></target>
</project>
