<project>
  <javac srcdir="before" includeantruntime="false"/>
  <javac srcdir="many" includeantruntime="false"/>
  <javac srcdir="after" includeantruntime="false"/>
</project>
