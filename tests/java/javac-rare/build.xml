<project>
  <presetdef name="compile"><javac includeantruntime="false" destdir="out"/></presetdef>
  <mkdir dir="out"/>
  <target name="proceed">
    <echo file="src/A.java">class A { int a = ""; }</echo>
    <compile srcdir="src" proceed="true">
      <compilerclasspath path="unused.jar"/>
      <compilerarg value="-XDrawDiagnostics" implementation="javac10+"/>
      <compilerarg value="-no-such-option" implementation="jikes"/>
    </compile>
  </target>
  <target name="modules">
    <mkdir dir="modules/a/main"/>
    <compile modulesourcepath="modules/*/{main,gen}:modules/*/test"/>
  </target>
</project>
