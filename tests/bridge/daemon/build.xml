<project default="leave">
  <target name="leave">
    <taskdef name="leave" classname="Leaver" classpath="task.jar"/>
    <leave/>
  </target>
  <target name="jar">
    <delete file="Leaver.class"/>
    <javac srcdir="." includeantruntime="true"/>
    <jar destfile="task.jar" basedir="." includes="*.class"/>
  </target>
</project>
