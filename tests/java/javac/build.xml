<project default="compile">
  <target name="compile">
    <mkdir dir="out"/>
    <javac srcdir="src" destdir="out" updatedproperty="updated" errorproperty="broken" failonerror="false"/>
    <echo>${updated} ${broken}</echo>
  </target>
  <target name="strict">
    <javac srcdir="src" destdir="out" includeantruntime="false" memorymaximumsize="1g"/>
  </target>
  <target name="parallel">
    <parallel>
      <javac srcdir="src" destdir="one" includes="a/**" includeantruntime="false"/>
      <javac srcdir="src" destdir="two" includes="a/**" includeantruntime="false"/>
    </parallel>
  </target>
</project>
