<project name="module" default="publish" xmlns:ivy="antlib:org.apache.ivy.ant">
  <description>Builds the module whose folder is the base directory. build.xml calls it.</description>

  <basename property="module" file="${basedir}"/>
  <property name="out" location="${build}/${module}"/>

  <presetdef name="compile">
    <javac includeantruntime="false" encoding="UTF-8" debug="true"/>
  </presetdef>

  <target name="resolve">
    <ivy:resolve file="ivy.xml" log="quiet"/>
    <ivy:cachepath pathid="main.libraries" conf="main"/>
    <ivy:cachepath pathid="test.libraries" conf="test"/>
  </target>

  <target name="compile" depends="resolve">
    <mkdir dir="${out}/classes"/>
    <compile srcdir="src" destdir="${out}/classes" classpathref="main.libraries"/>
  </target>

  <target name="test" depends="compile">
    <path id="test.path">
      <pathelement path="${out}/tests:${out}/classes"/>
      <path refid="test.libraries"/>
    </path>
    <mkdir dir="${out}/tests"/>
    <mkdir dir="${out}/reports"/>
    <compile srcdir="test" destdir="${out}/tests" classpathref="test.path"/>
    <junitlauncher haltOnFailure="true" printSummary="true">
      <classpath refid="test.path"/>
      <testclasses outputdir="${out}/reports">
        <fileset dir="${out}/tests" includes="**/*Test.class"/>
        <listener type="legacy-xml"/>
        <fork/>
      </testclasses>
    </junitlauncher>
  </target>

  <target name="publish" depends="test">
    <jar destfile="${out}/${module}.jar" basedir="${out}/classes"/>
    <ivy:publish resolver="modules" pubrevision="1.0" overwrite="true">
      <artifacts pattern="${out}/[artifact].[ext]"/>
    </ivy:publish>
  </target>
</project>
