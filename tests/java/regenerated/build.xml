<project>
  <echo file="A.java">class A { String s = "old"; }</echo>
  <javac srcdir="." includeantruntime="false"/>
  <jar destfile="a.jar" basedir="." includes="*.class"/>
  <sleep milliseconds="20"/>
  <echo file="A.java">class A { String s = "new"; }</echo>
  <javac srcdir="." includeantruntime="false"/>
  <jar destfile="a.jar" basedir="." includes="*.class"/>
  <unjar src="a.jar" dest="unpacked"/>
</project>
