<project>
  <filelist id="sources" dir="." files="pipe,victim"/>
  <target name="copy"><copy todir="out" overwrite="true"><filelist refid="sources"/></copy></target>
  <target name="zip"><zip destfile="out/a.zip"><filelist refid="sources"/></zip></target>
  <target name="jar"><jar destfile="out/a.jar" update="true"><filelist refid="sources"/></jar></target>
  <target name="append">
    <concat destfile="out/log" append="true" binary="true"><filelist refid="sources"/></concat>
  </target>
  <target name="peek">
    <concat><tarfileset><gzipresource><file file="pipe"/></gzipresource></tarfileset></concat>
  </target>
  <target name="bundle">
    <zip destfile="all.zip" basedir="out" defaultexcludes="false"/>
    <pathconvert pathsep=" ">
      <zipfileset src="all.zip"/><globmapper from="${basedir}/all.zip:*" to="*"/>
    </pathconvert>
  </target>
</project>
