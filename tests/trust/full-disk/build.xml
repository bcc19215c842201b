<project>
  <loadfile property="long" srcfile="src/numbers"/>
  <target name="all" depends="copy,zip,jar,tar,replace,propertyfile,append,linked"/>
  <target name="copy"><copy file="src/numbers" tofile="out/copy" overwrite="true"/></target>
  <target name="zip"><zip destfile="out/a.zip" basedir="src"/></target>
  <target name="jar"><jar destfile="out/a.jar" basedir="src" update="true"/></target>
  <target name="tar"><tar destfile="out/a.tar" basedir="src"/></target>
  <target name="replace"><replace file="out/text" token="old" value="${long}"/></target>
  <target name="propertyfile">
    <propertyfile file="out/entries"><entry key="old" value="${long}"/></propertyfile>
  </target>
  <target name="append"><concat destfile="out/log" append="true">${long}</concat></target>
  <target name="linked"><copy file="src/numbers" tofile="out/linked" overwrite="true"/></target>
</project>
