<project>
  <target name="compile"><javac srcdir="." includeantruntime="true"/></target>
  <target name="greet"><echo>Hello, ${whom}</echo></target>
  <target name="fail"><fail status="3" message="no"/></target>
</project>
