<project name="nothing-lost">
  <target name="pack">
    <zip destfile="out/a.zip" basedir="src"/>
    <tar destfile="out/a.tar.xz" basedir="src" compression="xz"/>
  </target>

  <target name="unpack">
    <unzip src="out/a.zip" dest="from-zip"/>
    <untar src="out/a.tar.xz" dest="from-tar" compression="xz"/>
  </target>

  <target name="fails-midway">
    <zip destfile="out/a.zip" basedir="src"><gzipresource><file file="cut.gz"/></gzipresource></zip>
  </target>

  <target name="cut-short"><gunzip src="cut.gz" dest="out/cut"/></target>
</project>
