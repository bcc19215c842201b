<project>
  <echo file="A.java">class A {}</echo>
  <javac srcdir="." includeantruntime="false"/>
  <exec executable="touch"><arg line="-r A.class -d '+0.5 seconds' A.java"/></exec>
  <javac srcdir="." includeantruntime="false"/>
</project>
