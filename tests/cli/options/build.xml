<project name="demo" default="show">
  <target name="show"><echo>a=${a} b=${b} c=${c}</echo></target>
  <target name="invoked"><echo>${ant.project.invoked-targets}</echo></target>
</project>
