<project name="demo">
  <target name="junit">
    <junit><classpath path="classes:lib/junit.jar"/><test name="One"/></junit>
  </target>
  <target name="hamcrest">
    <junit><classpath path="classes:junit4.jar"/><test name="One"/><test name="One"/></junit>
  </target>
</project>
