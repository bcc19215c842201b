<project>
  <presetdef name="compile"><javac includeantruntime="false"/></presetdef>
  <mkdir dir="out"/>
  <target name="tool">
    <mkdir dir="tool-classes"/>
    <compile srcdir="tool" destdir="tool-classes"/>
    <jar destfile="tool.jar" basedir="tool-classes">
      <service type="javax.annotation.processing.Processor" provider="Lister"/>
    </jar>
  </target>
  <target name="processed" depends="tool">
    <compile srcdir="app" destdir="out" classpath="tool.jar"><compilerarg value="-processorpath"/><compilerarg path="tool.jar"/></compile>
  </target>
  <target name="module">
    <mkdir dir="out/module"/>
    <compile srcdir="module" destdir="out/module" fork="true" nativeheaderdir="out/headers">
      <compilerarg value="-implicit:none"/>
    </compile>
  </target>
  <target name="beside"><compile srcdir="app"/></target>
</project>
