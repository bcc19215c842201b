<project default="compile">
  <target name="compile">
    <delete file="A.class" quiet="true"/>
    <javac srcdir="." includes="A.java" includeantruntime="false"/>
  </target>
  <target name="versions"><echo>${java.version} ${ant.java.version} ${ant.home}</echo></target>
</project>
