<project name="demo" default="test" xmlns:rant="urn:rant">
  <path id="path">
    <pathelement location="classes"/>
    <fileset dir="/usr/share/java"
             includes="junit-jupiter-api.jar junit-jupiter-engine.jar junit-platform-commons.jar
                       junit-platform-engine.jar junit-platform-launcher.jar opentest4j.jar apiguardian-api.jar"/>
  </path>

  <target name="compile">
    <mkdir dir="classes"/>
    <javac srcdir="src" destdir="classes" classpathref="path" includeantruntime="false"/>
  </target>

  <target name="test">
    <mkdir dir="reports"/>
    <junitlauncher rant:inputs="word">
      <classpath refid="path"/>
      <testclasses outputdir="reports">
        <fileset dir="classes"/>
        <listener type="legacy-xml"/>
        <fork/>
      </testclasses>
    </junitlauncher>
    <junitlauncher rant:inputs="word">
      <classpath refid="path"/>
      <test name="WordTest" failureProperty="failed"/>
    </junitlauncher>
    <echo>${failed} ${rant.test.failed}</echo>
  </target>
</project>
