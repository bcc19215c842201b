<project name="zip-layout">
  <target name="places">
    <zip destfile="out/places.zip" basedir="src" excludes="**/deep.txt" comment="a remark"
         modificationtime="2021-03-04T05:06:08Z">
      <zipfileset dir="more" prefix="opt/bin" includes="*.sh" filemode="755" dirmode="700"/>
      <zipfileset file="more/top.txt" fullpath="doc/README"/>
      <mappedresources><fileset dir="src/a"/><globmapper from="*.txt" to="bak/*.old"/></mappedresources>
      <filelist dir="src" files="a/b/deep.txt, absent.txt"/>
    </zip>
  </target>

  <target name="merge">
    <zip destfile="out/merged.zip" filesonly="true" compress="false" modificationtime="1600000000000">
      <zipgroupfileset file="out/places.zip"/>
      <zipfileset src="out/places.zip" includes="opt/**" prefix="again"/>
    </zip>
  </target>

  <target name="duplicates">
    <zip destfile="out/twice.zip" filesonly="true" duplicate="${duplicate}">
      <fileset file="src/top.txt"/>
      <fileset file="more/top.txt"/>
    </zip>
  </target>

  <target name="empty">
    <zip destfile="out/empty.zip" basedir="src" includes="*.none" whenempty="${whenempty}"/>
  </target>
</project>
