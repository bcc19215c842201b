<project>
  <target name="expand"><untar src="deep.tar" dest="out"/></target>
</project>
