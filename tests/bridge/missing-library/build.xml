<project name="demo" xmlns:lint="antlib:org.example.lint" xmlns:docs="antlib:org.example.docs">
  <target name="absent-jar">
    <taskdef resource="tasks.properties" classpath="lib/tasks.jar"/>
    <antcall target="use"/>
  </target>
  <target name="use"><copyx/></target>

  <target name="ignored">
    <taskdef uri="antlib:org.example.docs" onerror="ignore"/>
    <docs:make/>
  </target>

  <target name="namespace"><lint:check/></target>

  <target name="other-namespace">
    <taskdef uri="antlib:org.example.docs" classpath="."/>
    <ecoh/>
  </target>
</project>
