<project default="all">
  <presetdef name="compile"><javac destdir="out" includeantruntime="false"/></presetdef>
  <target name="main"><mkdir dir="out"/><compile srcdir="main"/></target>
  <target name="all" depends="main"><compile srcdir="test"/><antcall target="main"/></target>
</project>
