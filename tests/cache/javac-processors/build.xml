<project default="app">
  <presetdef name="compile">
    <javac srcdir="app" destdir="out" classpath="tool.jar" includeantruntime="false"/>
  </presetdef>
  <mkdir dir="out"/>
  <target name="tool">
    <delete file="tool.jar"/>
    <compile srcdir="tool" classpath=""/>
    <jar destfile="tool.jar" basedir="out">
      <fileset dir="tool" includes="*.txt"/>
      <service type="javax.annotation.processing.Processor" provider="Generator"/>
    </jar>
  </target>
  <target name="app">
    <compile><compilerarg line="-processorpath tool.jar"/></compile>
  </target>
  <target name="off"><compile><compilerarg value="-proc:none"/></compile></target>
  <target name="inside">
    <copy todir="out"><fileset dir="app"/></copy>
    <compile srcdir="out"/>
  </target>
  <target name="argument"><compile><compilerarg value="-Aconfig=build.xml"/></compile></target>
</project>
