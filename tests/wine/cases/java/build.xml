<project>
  <path id="all">
    <pathelement location="the classes"/>
    <fileset dir="/usr/share/java" includes="junit4.jar hamcrest.jar opentest4j.jar apiguardian-api.jar
        junit-jupiter-api.jar junit-jupiter-engine.jar junit-platform-commons.jar junit-platform-engine.jar junit-platform-launcher.jar"/>
  </path>
  <mkdir dir="the classes"/>
  <javac srcdir="src" destdir="the classes" includeantruntime="false" fork="true"/>
  <javac srcdir="test" destdir="the classes" includeantruntime="false" classpathref="all"/>
  <java classname="p.Main" classpath="the classes"><arg value='a "b" é'/></java>
  <java classname="p.Main" classpath="the classes" fork="true"><arg value='a "b" é'/><arg value=""/></java>
  <junit fork="true" haltonfailure="true" showoutput="true">
    <classpath refid="all"/>
    <formatter type="plain"/><formatter type="xml"/>
    <batchtest><fileset dir="test" includes="**/Four*"/></batchtest>
  </junit>
  <junitlauncher haltonfailure="true">
    <classpath refid="all"/>
    <test name="p.FiveTest"><fork/><listener type="legacy-plain" sendsysout="true"/></test>
  </junitlauncher>
  <replaceregexp match="[0-9.]+ (milli )?sec" replace="" flags="g"><fileset dir="." includes="TEST*"/></replaceregexp>
  <replaceregexp match=' time(stamp)?="[^"]*"' replace="" flags="g" file="TEST-p.FourTest.xml"/>
  <javac srcdir="src" destdir="." includeantruntime="false" fork="true" executable="${basedir}/absent"/>
</project>
