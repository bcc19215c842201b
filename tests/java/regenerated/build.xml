<project>
  <echo file="A.java">class A { String s = "old"; }</echo>
  <javac srcdir="." includeantruntime="false"/>
  <sleep milliseconds="20"/>
  <echo file="A.java">class A { String s = "new"; }</echo>
  <javac srcdir="." includeantruntime="false"/>
</project>
