<project name="zip-update">
  <target name="whole"><zip destfile="all.zip" basedir="src"/></target>
  <target name="update"><zip destfile="all.zip" basedir="more" update="true"/></target>
  <target name="itself"><zip destfile="all.zip" basedir="."/></target>
</project>
