<project name="tar">
  <property name="ten" value="abcdefghi/"/>
  <property name="long" value="${ten}${ten}${ten}${ten}${ten}${ten}${ten}${ten}${ten}${ten}"/>

  <target name="pack">
    <tar destfile="out/all.tar.gz" basedir="src" compression="gzip">
      <file file="src/a/b/deep.txt"/>
      <tarfileset dir="more" includes="*.sh" prefix="/bin" filemode="750" username="ann" group="dev" uid="7" gid="8"/>
    </tar>
  </target>

  <target name="repack">
    <tar destfile="out/again.tar">
      <tarfileset includes="bin/*" prefix="usr"><gzipresource><file file="out/all.tar.gz"/></gzipresource></tarfileset>
    </tar>
  </target>

  <target name="long">
    <tar destfile="out/${longfile}.tar" longfile="${longfile}">
      <tarfileset file="src/top.txt" prefix="${long}"/>
    </tar>
  </target>
</project>
