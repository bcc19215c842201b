<project default="app">
  <presetdef name="compile"><javac includeantruntime="false"/></presetdef>
  <property name="out" value="out"/>
  <target name="tools">
    <delete dir="tools/classes"/>
    <mkdir dir="tools/classes"/>
    <copy file="tools/Stamp.java" todir="tools/classes">
      <filterset><filter token="VALUE" value="${value}"/></filterset>
    </copy>
    <compile srcdir="tools/classes"/>
    <delete file="tools.jar"/>
    <jar destfile="tools.jar" basedir="tools/classes" includes="*.class">
      <service type="javax.annotation.processing.Processor" provider="Stamp"/>
    </jar>
  </target>
  <target name="app">
    <delete dir="${out}"/>
    <mkdir dir="${out}"/>
    <compile srcdir="src" destdir="${out}" classpath="tools.jar">
      <compilerarg line="-processor Stamp"/>
    </compile>
  </target>
</project>
