<project name="heard" default="ask">
  <target name="compile">
    <mkdir dir="classes"/>
    <javac srcdir="src" destdir="classes" includeantruntime="true"/>
  </target>
  <target name="ask">
    <input message="why" addproperty="reason"/>
    <echo>${reason}</echo>
  </target>
  <target name="stop"><fail message="stopped"/></target>
</project>
