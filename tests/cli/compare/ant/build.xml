<project basedir=".." default="steady">
  <target name="steady">
    <echo file="out/word.txt">${word} in ${basedir}</echo>
    <jar destfile="out/a.jar" basedir="out"/>
    <tar destfile="out/a.tgz" basedir="out" includes="*.jar" compression="gzip"/>
  </target>
  <target name="random">
    <exec executable="sh" output="number.txt"><arg line="-c 'echo $$$$'"/></exec>
    <zip destfile="a.zip" basedir="." includes="number.txt"/>
    <fail>Stopped</fail>
  </target>
</project>
