<project>
  <target name="PREPARE">
    <gzip src="src/text" destfile="packed/a.gz"/>
    <bzip2 src="src/text" destfile="packed/a.bz2"/>
    <xz src="src/text" destfile="packed/a.xz"/>
    <tar basedir="src" destfile="packed/a.tar"/>
    <zip basedir="src" destfile="packed/a.zip"/>
  </target>

  <!-- Each of these targets writes a file in `out`, most the one of its own name. -->
  <target name="buildnumber"><buildnumber file="out/buildnumber"/></target>
  <target name="bunzip2"><bunzip2 src="packed/a.bz2" dest="out/bunzip2"/></target>
  <target name="bzip2"><bzip2 src="src/text" destfile="out/bzip2"/></target>
  <target name="checksum"><checksum file="src/text" todir="out" fileext=".sum"/></target>
  <target name="concat"><concat destfile="out/concat">new</concat></target>
  <target name="concat-append">
    <concat destfile="out/concat-append" append="true">new</concat>
  </target>
  <target name="concat-gzip">
    <gzipresource id="concat.gz"><file file="out/concat-gzip"/></gzipresource>
    <concat dest="${ant.refid:concat.gz}">new</concat>
  </target>
  <target name="copy"><copy file="src/text" tofile="out/copy"/></target>
  <target name="copy-filtered">
    <copy file="src/text" tofile="out/copy-filtered" outputencoding="UTF-16"/>
  </target>
  <target name="ear"><ear destfile="out/ear" appxml="src/text"/></target>
  <target name="echo"><echo file="out/echo">new</echo></target>
  <target name="echo-append"><echo file="out/echo-append" append="true">new</echo></target>
  <target name="echo-force"><echo file="out/echo-force" force="true">new</echo></target>
  <target name="echo-xz">
    <xzresource id="echo.xz"><file file="out/echo-xz"/></xzresource>
    <echo output="${ant.refid:echo.xz}">new</echo>
  </target>
  <target name="echoproperties"><echoproperties destfile="out/echoproperties"/></target>
  <target name="fixcrlf"><fixcrlf file="out/fixcrlf" eol="crlf"/></target>
  <target name="get"><get src="file:${basedir}/src/text" dest="out/get"/></target>
  <target name="gunzip"><gunzip src="packed/a.gz" dest="out/gunzip"/></target>
  <target name="gzip"><gzip src="src/text" destfile="out/gzip"/></target>
  <target name="jar"><jar destfile="out/jar" basedir="src"/></target>
  <target name="manifest"><manifest file="out/manifest"/></target>
  <target name="move"><move file="src/moved" tofile="out/move" outputencoding="UTF-16"/></target>
  <target name="pathconvert">
    <pathconvert dest="out/pathconvert"><path location="src"/></pathconvert>
  </target>
  <target name="propertyfile">
    <propertyfile file="out/propertyfile"><entry key="a" value="b"/></propertyfile>
  </target>
  <target name="replace"><replace file="out/replace" token="old" value="new"/></target>
  <target name="replaceregexp">
    <replaceregexp file="out/replaceregexp" match="old" replace="new" failonerror="true"/>
  </target>
  <target name="symlink">
    <symlink action="record" linkfilename="symlink"><fileset dir="out" includes="link"/></symlink>
  </target>
  <target name="sync"><sync todir="out/synced"><fileset file="src/text"/></sync></target>
  <target name="tar"><tar destfile="out/tar" basedir="src"/></target>
  <target name="truncate"><truncate file="out/truncate" length="1K"/></target>
  <target name="untar">
    <untar src="packed/a.tar" dest="out"><mergemapper to="untar"/></untar>
  </target>
  <target name="unxz"><unxz src="packed/a.xz" dest="out/unxz"/></target>
  <target name="unzip">
    <unzip src="packed/a.zip" dest="out"><mergemapper to="unzip"/></unzip>
  </target>
  <target name="war"><war destfile="out/war" webxml="src/text"/></target>
  <target name="xz"><xz src="src/text" destfile="out/xz"/></target>
  <target name="zip"><zip destfile="out/zip" basedir="src"/></target>
</project>
