<project>
  <javac srcdir="." includeantruntime="true"/>
  <taskdef name="runner" classname="Runner" classpath="."/>
  <runner/>
</project>
