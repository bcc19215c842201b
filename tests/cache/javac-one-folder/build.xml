<project>
  <presetdef name="compile"><javac destdir="out" includeantruntime="false"/></presetdef>
  <mkdir dir="out"/>
  <target name="a"><compile srcdir="a"/></target>
  <target name="b"><compile srcdir="b"/></target>
  <target name="together">
    <parallel>
      <compile srcdir="a"/>
      <compile srcdir="b"/>
    </parallel>
  </target>
</project>
