<project>
  <target name="files">
    <concat destfile="out/all" fixlastline="true">
      <header trimleading="true" filtering="false">
        Start</header>
      <filelist dir="." files="a missing b"/>
      <footer trim="true"> end </footer>
      <filterchain><prefixlines prefix="> "/></filterchain>
    </concat>
    <concat destfile="out/all" append="true">appended</concat>
    <concat destfile="out/all" overwrite="false"><file file="a"/></concat>
    <concat destfile="out/none"><fileset dir="." includes="*.none"/></concat>
    <concat destfile="out/empty" ignoreempty="false"><fileset dir="." includes="*.none"/></concat>
    <concat destfile="out/bytes" binary="true"><file file="latin"/><file file="a"/></concat>
    <concat destfile="out/wide" encoding="ISO-8859-1" outputencoding="UTF-16"><file file="latin"/></concat>
  </target>

  <target name="log">
    <concat filterbeforeconcat="true" fixlastline="true">
      <concat>a resource</concat>
      <file file="b"/>
      <filterchain><headfilter lines="1"/></filterchain>
    </concat>
  </target>

  <target name="load">
    <loadfile property="latin" srcfile="latin" encoding="latin1"/>
    <loadfile property="gone" srcfile="missing" failonerror="false"/>
    <loadfile property="gone" srcfile="missing" quiet="true"/>
    <loadresource property="gone"><string value=""/></loadresource>
    <echo>${latin} ${gone}</echo>
    <loadfile property="gone" srcfile="missing"/>
  </target>

  <target name="itself"><concat destfile="a"><file file="a"/></concat></target>
</project>
