<project default="all">
  <target name="all"><mkdir dir="out"/><javac srcdir="src" destdir="out" includeantruntime="true"/></target>
</project>
