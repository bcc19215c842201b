<project default="all">
  <macrodef name="try">
    <attribute name="compiler"/>
    <attribute name="for"/>
    <element name="more" implicit="true" optional="true"/>
    <sequential>
      <javac srcdir="src" compiler="@{compiler}" includeantruntime="false" failonerror="false">
        <compilerarg compiler="@{for}" value="-applies:@{compiler}:@{for}"/>
        <more/>
      </javac>
      <delete file="src/A.class"/>
    </sequential>
  </macrodef>
  <target name="all">
    <javac srcdir="src" includeantruntime="false" failonerror="false">
      <compilerarg compiler="modern" value="-applies:default:modern"/>
    </javac>
    <try compiler="javac1.8" for="modern"/>
    <try compiler="javac1.8" for="classic"/>
    <try compiler="javac1.2" for="classic"/>
    <try compiler="javac1.7" for="modern"><compilerarg value="-g"/></try>
  </target>
</project>
