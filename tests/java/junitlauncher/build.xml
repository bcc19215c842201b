<project>
  <path id="path">
    <pathelement location="classes"/>
    <fileset dir="/usr/share/java"
             includes="junit-jupiter-engine.jar junit-vintage-engine.jar junit4.jar junit-platform-launcher.jar"/>
  </path>

  <target name="test">
    <mkdir dir="classes"/>
    <mkdir dir="out"/>
    <javac srcdir="src" destdir="classes" classpathref="path" includeantruntime="false"/>
    <junitlauncher printSummary="true" failureProperty="failed">
      <classpath refid="path"/>
      <listener type="legacy-plain" sendSysOut="true"/>
      <listener type="legacy-xml" sendSysOut="true" sendSysErr="true"/>
      <listener type="legacy-xml" extension="unwanted" if="unset"/>
      <testclasses outputdir="out" excludeEngines="junit-vintage">
        <fileset dir="classes" includes="**/Empty.class **/Mixed.class **/Off.class **/Setup.class **/Old$*"/>
      </testclasses>
      <test name="demo.Mixed" methods="a, b" failureProperty="own" if="failed">
        <listener type="legacy-brief" outputdir="out" resultFile="brief" sendSysErr="true"/>
        <listener type="legacy-plain" outputdir="out" extension="names" useLegacyReportingName="false"/>
        <fork>
          <sysproperty key="word" value="property"/>
          <env key="WORD" value="variable"/>
        </fork>
      </test>
      <test name="demo.Never" unless="own"/>
    </junitlauncher>
    <junitlauncher printSummary="true" excludeTags="slow, fast" haltOnFailure="true">
      <classpath refid="path"/>
      <test name="demo.Old$Style" includeEngines="junit-vintage"/>
      <test name="demo.Mixed" haltOnFailure="false"/>
      <test name="demo.Setup"><fork/></test>
      <test name="demo.Never"/>
    </junitlauncher>
  </target>
</project>
