<project name="wordcount" default="run">
  <description>Compiles, tests, packs and runs a small application. It needs only a JDK.</description>

  <property name="build" location="build"/>
  <property name="app.jar" location="${build}/wordcount.jar"/>
  <property name="text" value="the quick fox and the lazy dog and the cat"/>

  <presetdef name="compile">
    <javac includeantruntime="false" encoding="UTF-8" debug="true"/>
  </presetdef>

  <target name="compile" description="Compile the application">
    <mkdir dir="${build}/classes"/>
    <compile srcdir="src" destdir="${build}/classes"/>
  </target>

  <target name="test" depends="compile" description="Run the tests">
    <mkdir dir="${build}/tests"/>
    <compile srcdir="test" destdir="${build}/tests" classpath="${build}/classes"/>
    <java classname="wordcount.WordCountTest" classpath="${build}/classes:${build}/tests"
          fork="true" failonerror="true"/>
  </target>

  <target name="jar" depends="test" description="Pack the application">
    <jar destfile="${app.jar}" basedir="${build}/classes">
      <manifest>
        <attribute name="Main-Class" value="wordcount.WordCount"/>
      </manifest>
    </jar>
  </target>

  <target name="run" depends="jar" description="Count the words of -Dtext=...">
    <java jar="${app.jar}" fork="true" failonerror="true">
      <arg value="${text}"/>
    </java>
  </target>

  <target name="clean" description="Remove what was built">
    <delete dir="${build}"/>
  </target>
</project>
