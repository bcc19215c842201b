<project>
  <fail message="This build needs Apache Ant 2"/>
</project>
