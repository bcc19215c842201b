<project default="app">
  <property name="build.sysclasspath" value="ignore"/>
  <target name="lib">
    <mkdir dir="out/lib"/>
    <javac srcdir="lib" destdir="out/lib" debug="true"/>
    <jar destfile="out/lib.jar" basedir="out/lib"/>
  </target>
  <target name="app" depends="lib">
    <mkdir dir="out/app"/>
    <javac srcdir="app" destdir="out/app" classpath="out/lib.jar" updatedproperty="compiled">
      <compilerarg line="-Xlint:deprecation"/>
    </javac>
    <echo>compiled: ${compiled}</echo>
  </target>
  <target name="refused">
    <mkdir dir="out"/>
    <echo file="out/options">-g</echo>
    <presetdef name="compile">
      <javac srcdir="lib" destdir="out" failonerror="false"><compilerarg value="-bad"/></javac>
    </presetdef>
    <compile/>
    <compile><compilerarg value="@out/options"/></compile>
    <javac srcdir="lib" destdir="out" fork="true" executable="true"/>
  </target>
</project>
