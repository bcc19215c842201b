<project name="expand">
  <target name="pack">
    <zip destfile="all.zip" basedir="src"/>
    <tar destfile="all.tar.bz2" basedir="src" compression="bzip2"/>
    <zip destfile="stray.zip" filesonly="true">
      <zipfileset file="src/top.txt" fullpath="../up.txt"/>
      <zipfileset file="src/top.txt" fullpath="link/through.txt"/>
      <zipfileset file="src/top.txt" fullpath="/rooted.txt"/>
    </zip>
  </target>

  <target name="some">
    <unzip src="all.zip" dest="out/zip">
      <patternset includes="a/" excludes="**/mid.txt"/>
      <patternset includes="empty"/>
    </unzip>
    <untar dest="out/tar" compression="bzip2">
      <fileset dir="." includes="*.bz2"/>
      <patternset includes="**/*.txt"/>
      <flattenmapper/>
    </untar>
  </target>

  <target name="again"><unjar src="all.zip" dest="out/zip" overwrite="${overwrite}"/></target>
  <target name="stray"><unzip src="stray.zip" dest="box/in"/></target>
  <target name="allowed"><unzip src="stray.zip" dest="box/in" allowfilestoescapedest="true"/></target>
  <target name="not-a-zip"><unzip src="src/top.txt" dest="out"/></target>
</project>
