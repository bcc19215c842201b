<project>
  <presetdef name="compile">
    <javac srcdir="src" destdir="out" includeantruntime="false"/>
  </presetdef>
  <mkdir dir="out"/>
  <target name="library">
    <mkdir dir="classes"/>
    <compile srcdir="used" destdir="classes"/>
    <jar destfile="jars/far.jar" basedir="classes"/>
    <jar destfile="jars/near.jar">
      <manifest><attribute name="Class-Path" value="far.jar"/></manifest>
    </jar>
  </target>
  <target name="implicit"><compile sourcepath="used" classpath="classes"/></target>
  <target name="among-classes"><compile sourcepath="" classpath="used"/></target>
  <target name="manifest"><compile classpath="jars/near.jar"/></target>
  <target name="destdir">
    <copy todir="out"><fileset dir="classes"/></copy>
    <compile/>
  </target>
  <target name="empty"><compile includedestclasses="false"/></target>
  <target name="beside">
    <copy todir="out"><fileset dir="src"/><fileset dir="used"/></copy>
    <javac srcdir="out" includes="App.java" classpath="out" includeantruntime="false"/>
  </target>
</project>
