<project>
  <presetdef name="show">
    <javac srcdir="src" destdir="." includeantruntime="false" fork="true" executable="${basedir}/javac"/>
  </presetdef>
  <path id="lib" location="build.xml"/>
  <target name="all">
    <show classpathref="lib" sourcepath="src:none" bootclasspath="src:none" extdirs="src:none"
          encoding="UTF-8" nowarn="on" debug="on" debuglevel="lines" optimize="on" deprecation="on"
          verbose="on" depend="on" memoryinitialsize="10m" memorymaximumsize="80m" source="8"
          target="8" modulepath="src:none" upgrademodulepath="src" nativeheaderdir="h"
          compiler="javac10+">
      <classpath path="none:src"/>
      <compilerarg line="-x -J-y"/>
      <compilerarg value="-forked" compiler="extJavac"/>
      <compilerarg value="-other" compiler="jikes"/>
    </show>
    <show compiler="javac9" release="11" source="8" sourcepath="" includedestclasses="false"/>
    <show compiler="javac1.8" release="8" target="1.2"/>
    <show compiler="javac1.7" nativeheaderdir="h" debug="true"/>
    <property name="ant.build.javac.source" value="11"/>
    <property name="ant.build.javac.target" value="12"/>
    <show listfiles="true"/>
  </target>
  <target name="long">
    <show tempdir="src"><compilerarg value="-J-x"/><compilerarg value="${word}"/></show>
  </target>
  <target name="no-sources"><javac/></target>
  <target name="missing-sources"><show srcdir="none"/></target>
  <target name="missing-destination"><show destdir="none"/></target>
  <target name="missing-program"><show executable="none"/></target>
</project>
