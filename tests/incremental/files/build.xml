<project default="all">
  <property name="word" value="one"/>
  <target name="copy">
    <copy todir="out/site"><fileset dir="site"/></copy>
    <copy file="notes.txt" todir="out/site"/>
    <replace file="out/site/notes.txt" token="WORD" value="${word}"/>
  </target>
  <target name="check">
    <uptodate property="is.packed" targetfile="out/site.tar"><srcfiles dir="site"/></uptodate>
  </target>
  <target name="tar" depends="check" unless="is.packed">
    <tar destfile="out/site.tar" basedir="site"/>
  </target>
  <target name="all" depends="copy, tar">
    <zip destfile="out/site.zip" basedir="site"/>
    <zip destfile="out/site.zip" basedir="extra" update="true"/>
    <unzip src="out/site.zip" dest="out/unpacked"/>
  </target>
</project>
