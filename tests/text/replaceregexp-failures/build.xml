<project>
  <presetdef name="rewrite"><replaceregexp match="a" replace="b" failOnError="true"/></presetdef>
  <target name="lenient"><rewrite file="missing" failOnError="false"/></target>
  <target name="missing"><rewrite><filelist dir="." files="first missing last"/></rewrite></target>
  <target name="directory"><rewrite file="dir"/></target>
</project>
