<project default="all">
  <target name="all">
    <mkdir dir="classes"/>
    <javac srcdir="src" destdir="classes" includeantruntime="true"/>
    <property name="ant.junit.failureCollector" location="FailedTests"/>
    <junit>
      <classpath location="classes"/>
      <formatter classname="Names" usefile="false"/>
      <test name="SomeTest"><formatter type="failure"/></test>
    </junit>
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
