<project default="jar">
  <target name="jar">
    <mkdir dir="classes"/>
    <javac srcdir="src" destdir="classes" includeantruntime="false"/>
    <jar destfile="a.jar" basedir="classes" compress="false"/>
  </target>
  <target name="save-meanwhile">
    <javac srcdir="src" destdir="classes" includeantruntime="false" fork="true" executable="./slow-javac"/>
  </target>
</project>
