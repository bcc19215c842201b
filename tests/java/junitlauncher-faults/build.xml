<project>
  <presetdef name="tests">
    <junitlauncher>
      <classpath path="classes:/usr/share/java/junit-jupiter-engine.jar:/usr/share/java/junit-platform-launcher.jar"/>
      <listener type="legacy-xml" outputdir="new/reports"/>
    </junitlauncher>
  </presetdef>

  <target name="strict">
    <mkdir dir="classes"/>
    <javac srcdir="." destdir="classes" classpath="/usr/share/java/junit-jupiter-api.jar" includeantruntime="false"/>
    <tests>
      <test name="Fails" failureProperty="recorded"/>
      <test name="Inherits"/>
      <test name="Fails"/>
      <test name="Sleeps"/>
    </tests>
  </target>

  <target name="lost">
    <tests>
      <test name="Halts"><fork/></test>
      <testclasses failureProperty="late">
        <fileset dir="classes" includes="Sleeps.class"/>
        <fork forkMode="perTestClass" timeout="1"/>
      </testclasses>
      <test name="Sleeps" if="late"><fork timeout="1"/></test>
    </tests>
  </target>

  <target name="absent">
    <tests><test name="Absent"/></tests>
  </target>

  <target name="no-junit">
    <junitlauncher><classpath path="classes:lost.jar"/><test name="Fails"/></junitlauncher>
  </target>

  <target name="misspelt">
    <junitlauncher><test name="Fails"><fork timout="1"/></test></junitlauncher>
  </target>
</project>
