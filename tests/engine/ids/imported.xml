<project name="imported" id="ignored">
  <target name="helper" id="other"/>
</project>
