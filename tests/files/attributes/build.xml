<project default="all">
  <target name="all">
    <touch file="new/dated" mkdirs="true" datetime="06/28/2000 2:02:17 pm"/>
    <touch file="patterned" datetime="2003-02-01" pattern="yyyy-MM-dd"/>
    <touch file="src/a.txt"><globmapper from="*" to="*.stamp"/></touch>
    <chmod dir="src" includes="**/*.txt" perm="u+x,go-r" verbose="true"/>
    <chmod dir="src/empty" perm="700"/>
    <setpermissions mode="600" permissions="OTHERS_READ"><file file="patterned"/></setpermissions>
    <truncate file="sized" length="1K"/>
    <truncate file="sized" adjust="-24"/>
    <symlink link="${basedir}/link" resource="src/a.txt"/>
    <symlink link="${basedir}/link" resource="sized"/>
    <symlink action="record" linkfilename="links"><fileset dir="."/></symlink>
    <symlink action="delete" link="${basedir}/link"/>
    <tempfile property="scratch" destdir="src/empty" createfile="true" deleteonexit="true"/>
  </target>
  <target name="restore">
    <symlink action="recreate"><fileset file="links"/></symlink>
  </target>
</project>
