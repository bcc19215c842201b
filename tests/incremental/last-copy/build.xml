<project default="release" basedir="project">
  <target name="clean"><delete dir="dist"/></target>
  <target name="dist"><echo file="dist/app-${version}.txt">${version}</echo></target>
  <target name="release" depends="dist">
    <copy todir="releases"><fileset dir="dist" includes="app-${version}.txt"/></copy>
  </target>

  <target name="file"><copy todir="archive"><fileset dir="inbox"/></copy></target>
  <target name="empty"><delete><fileset dir="inbox"/></delete></target>

  <target name="deploy"><copy todir="../server"><fileset dir="web"/></copy></target>

  <target name="stage">
    <copy todir="first"><fileset dir="web"/></copy>
    <fail if="stop"/>
    <copy todir="second"><fileset dir="first"/></copy>
  </target>
</project>
