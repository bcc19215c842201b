<project name="compress">
  <target name="round-trip">
    <gzip src="text.txt" destfile="one.txt.gz"/>
    <gzip src="text.txt" destfile="one.txt.gz"/>
    <gzip src="absent.txt" destfile="absent.gz"/>
    <bzip2 destfile="two.txt.BZ2"><fileset dir="." includes="text.*"/></bzip2>
    <gunzip src="one.txt.gz"/>
    <gunzip src="one.txt.gz"/>
    <mkdir dir="out"/>
    <bunzip2 src="two.txt.BZ2" dest="out"/>
  </target>

  <target name="several"><gzip destfile="x.gz"><filelist files="text.txt, one.txt"/></gzip></target>
  <target name="not-gzip"><gunzip src="text.txt" dest="x.txt"/></target>
</project>
