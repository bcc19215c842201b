<project name="sub" default="show" basedir="base">
  <target name="show"><echo>${ant.project.name} ${plain} ${p} ${toString:path} ${basedir}</echo></target>
  <target name="boom"><fail>from below</fail></target>
</project>
