<project default="all">
  <target name="all">
    <copy file="in/a" tofile="single"/>
    <copy todir="out"><fileset dir="in"/></copy>
    <zip destfile="out.zip" basedir="out" compress="false"/>
  </target>
  <target name="settings">
    <copy file="template" tofile="settings"/>
  </target>
</project>
