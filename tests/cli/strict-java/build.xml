<project>
  <path id="junit" path="/usr/share/java/junit4.jar:/usr/share/java/hamcrest.jar"/>
  <target name="java">
    <java classname="Absent" fork="true" resultproperty="recorded" error="errors.txt"/>
    <java classname="Absent" fork="true" error="errors.txt"/>
  </target>
  <target name="junit">
    <junit failureproperty="failed"><classpath refid="junit"/><test name="Recorded"/></junit>
    <junit><classpath refid="junit"/><test name="Unrecorded"/></junit>
  </target>
</project>
