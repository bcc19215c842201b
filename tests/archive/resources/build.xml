<project name="resources">
  <target name="list">
    <zip destfile="all.zip" basedir="src"/>
    <tar destfile="all.tar" basedir="more"/>
    <gzip src="all.tar" destfile="all.tgz"/>
    <zipfileset id="texts" src="all.zip" includes="a/"/>
    <pathconvert pathsep="${line.separator}">
      <zipfileset refid="texts"/>
      <zipfileset src="absent.zip" erroronmissingarchive="false"/>
      <archives><tars><gzipresource><file file="all.tgz"/></gzipresource></tars></archives>
      <zipentry zipfile="all.zip" name="absent"/>
    </pathconvert>
    <echo>${toString:texts}</echo>
    <length mode="each">
      <zipentry archive="all.zip" name="a/b/deep.txt"/>
      <tarentry name="top.txt"><file file="all.tar"/></tarentry>
    </length>
    <copy todir="out"><tarfileset src="all.tar" excludes="*.txt"/><zipfileset dir="src" includes="empty"/></copy>
    <bzip2resource id="sink"><file file="echo.bz2"/></bzip2resource>
    <echo output="${ant.refid:sink}">written through</echo>
    <bunzip2 src="echo.bz2" dest="out"/>
  </target>

  <target name="missing"><length><tarfileset src="absent.tar"/></length></target>
  <target name="both"><zipfileset dir="src" src="all.zip"/></target>
</project>
