<project name="common">
  <target name="clean" description="Removes what was built"><delete dir="${out}"/></target>
</project>
