<project default="all">
  <target name="all">
    <mkdir dir="classes"/>
    <javac srcdir="src" destdir="classes" includeantruntime="true"/>
    <java classname="Curious" classpath="classes">
      <permissions><revoke class="java.util.PropertyPermission" name="os.name"/></permissions>
    </java>
    <property name="ant.junit.failureCollector" location="FailedTests"/>
    <junit>
      <classpath location="classes"/>
      <formatter classname="Names" usefile="false"/>
      <test name="SomeTest"><formatter type="failure"/></test>
    </junit>
    <!-- Again, now that the failure formatter listens to the log. -->
    <java classname="Curious" classpath="classes">
      <permissions><revoke class="java.util.PropertyPermission" name="os.name"/></permissions>
    </java>
    <input message="Well?" addproperty="answer">
      <handler classname="Shouting" classpath="classes"/>
    </input>
    <echo>${answer}</echo>
  </target>

  <target name="greedy">
    <input message="All?" addproperty="answer">
      <handler classname="org.apache.tools.ant.input.GreedyInputHandler"/>
    </input>
    <echo>${answer}</echo>
  </target>
</project>
