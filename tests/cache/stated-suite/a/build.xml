<project name="demo" default="test" xmlns:rant="urn:rant">
  <path id="test.path">
    <pathelement location="build/tests.jar"/>
    <fileset dir="/usr/share/java" includes="junit4.jar hamcrest.jar"/>
  </path>

  <target name="compile">
    <mkdir dir="build/classes"/>
    <mkdir dir="build/reports"/>
    <javac srcdir="test" destdir="build/classes" classpathref="test.path" includeantruntime="false"/>
    <jar destfile="build/tests.jar" basedir="build/classes" modificationtime="${time}"/>
  </target>

  <target name="test" depends="compile">
    <junit fork="true" failureproperty="tests.failed" rant:inputs="test-data">
      <classpath refid="test.path"/>
      <formatter type="xml"/>
      <batchtest todir="build/reports">
        <fileset dir="test" includes="**/*Test.java"/>
      </batchtest>
    </junit>
    <echo>${tests.failed}</echo>
  </target>
</project>
