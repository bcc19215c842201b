<project>
  <target name="show"><echo>${a}, ${b}, ${c}, ${d}, ${e}</echo></target>
  <target name="version"><echo file="version">${java.version}${line.separator}</echo></target>
  <target name="compile">
    <echo file="A.java">class A {}</echo>
    <delete file="A.class" quiet="true"/>
    <javac srcdir="." includeantruntime="false"/>
  </target>
</project>
