<project>
  <echo file="in/a.txt">a</echo>
  <tar destfile="in.tar">
    <tarfileset dir="in" includes="a.txt" fullpath="d\a.txt"/>
    <tarfileset dir="in" includes="a.txt" fullpath="d/e\b.txt"/>
    <tarfileset dir="in" includes="a.txt" fullpath="d//c.txt"/>
  </tar>
  <pathconvert><tarfileset src="in.tar" includes="d/*"/></pathconvert>
  <pathconvert><tarfileset src="in.tar" includes="d//c.txt"/></pathconvert>
  <untar src="in.tar" dest="out/untar"><patternset excludes="d/e/"/></untar>
  <copy todir="out/copy"><tarfileset src="in.tar"/></copy>
  <copy todir="out/mapped"><tarfileset src="in.tar" includes="**/c.txt"/><mergemapper to="x\..\lib\c"/></copy>
  <copy todir="out/slash"><fileset dir="in"/><mergemapper to="file/"/></copy>
  <copy todir="out/copy"><fileset file="in/a.txt"/><mergemapper to="d\a.txt"/></copy>
  <copy todir="out/root"><tarfileset src="in.tar" includes="**/c.txt"/><mergemapper to="\no-such-file"/></copy>
  <apply executable="echo" dest="out"><fileset dir="in"/><targetfile/><mergemapper to="x\y"/></apply>
  <echo file="out/sync/old"/>
  <sync todir="out/sync"><tarfileset src="in.tar" includes="**/b.txt"/></sync>
  <zip destfile="one.zip"><tarfileset dir="in" fullpath="one"/></zip>
</project>
