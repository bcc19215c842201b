<project>
  <copy todir="out"><fileset dir="t" includes="**/caf?.txt,**/*tmp*"/></copy>
</project>
