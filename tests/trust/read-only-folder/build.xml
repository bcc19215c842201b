<project>
  <target name="new" depends="copy,zip,propertyfile,sync"/>
  <target name="copy"><copy file="user" todir="out"/></target>
  <target name="zip"><zip destfile="out/a.zip" basedir="." includes="user"/></target>
  <target name="propertyfile"><propertyfile file="out/entries"/></target>
  <target name="sync"><sync todir="out"><fileset dir="." includes="none"/></sync></target>
  <target name="old"><replace file="out/text" token="old" value="new"/></target>
</project>
