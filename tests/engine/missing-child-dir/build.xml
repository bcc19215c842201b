<project>
  <target name="missing"><ant dir="nowhere"/></target>
  <target name="file"><ant dir="build.xml"/></target>
</project>
