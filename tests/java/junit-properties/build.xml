<project>
  <property name="given" value="by the build"/>
  <javac srcdir="." classpath="/usr/share/java/junit4.jar" includeantruntime="false"/>
  <junit fork="true">
    <classpath path=".:/usr/share/java/junit4.jar"/>
    <sysproperty key="given" value="by the task"/>
    <formatter type="xml"/>
    <test name="ATest"/>
  </junit>
</project>
