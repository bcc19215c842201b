<project>
  <mkdir dir="out"/>
  <target name="modules">
    <javac modulesourcepath="modules/*/{main,gen}" destdir="out" includeantruntime="false"/>
  </target>
</project>
