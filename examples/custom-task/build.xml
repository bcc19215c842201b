<project name="custom-task" default="count">
  <description>Compiles a task that is written in Java, and uses it.</description>

  <fileset id="notes" dir="notes" includes="*.txt"/>

  <target name="define" description="Compiles and defines the task">
    <mkdir dir="build"/>
    <javac srcdir="tasks" destdir="build" includeantruntime="true"/>
    <taskdef name="wordcount" classname="WordCount" classpath="build"/>
  </target>

  <target name="count" depends="define" description="Counts the words of the notes">
    <wordcount property="words">
      <fileset refid="notes"/>
    </wordcount>
    <echo>The notes have ${words} words.</echo>
  </target>

  <target name="clean" description="Removes what was built">
    <delete dir="build"/>
  </target>
</project>
