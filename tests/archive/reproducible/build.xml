<project name="reproducible" default="all">
  <target name="all">
    <jar destfile="${out}/a.jar"><zipfileset dir="src" prefix="p"/></jar>
    <zip destfile="${out}/a.zip"><zipfileset src="${out}/a.jar"/></zip>
    <tar destfile="${out}/a.tar.gz" basedir="src" compression="gzip"/>
  </target>
</project>
