<project>
  <javac srcdir="." includeantruntime="true"/>
  <java classname="Curious" classpath=".">
    <permissions><revoke class="java.util.PropertyPermission" name="os.name"/></permissions>
  </java>
  <property name="ant.junit.failureCollector" location="FailedTests"/>
  <junit>
    <classpath location="."/>
    <test name="SomeTest"><formatter type="failure"/></test>
  </junit>
  <!-- Again, now that the failure formatter listens to the log. -->
  <java classname="Curious" classpath=".">
    <permissions><revoke class="java.util.PropertyPermission" name="os.name"/></permissions>
  </java>
</project>
