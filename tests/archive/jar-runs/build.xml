<project name="jar-runs" default="jar">
  <target name="jar">
    <jar destfile="hello.jar" basedir="classes" zip64mode="${zip64}">
      <manifest><attribute name="Main-Class" value="Hello"/></manifest>
    </jar>
  </target>
</project>
