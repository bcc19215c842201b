<project default="all">
  <target name="all">
    <zip destfile="a.zip" basedir="bin"/>
    <jar destfile="a.jar"><fileset file="bin/start"/></jar>
    <war destfile="a.war" needxmlfile="false"><webinf file="bin/start"/></war>
    <ear destfile="a.ear" appxml="build.xml"><fileset file="bin/stop"/></ear>
    <tar destfile="a.tar"><tarfileset file="bin/stop"/></tar>

    <zip destfile="b.zip"><zipfileset dir="bin" filemode="755"/></zip>
    <tar destfile="b.tar"><tarfileset dir="bin" filemode="644"/></tar>
    <tar destfile="c.tar" basedir="bin" includes="notes"/>
    <jar destfile="b.jar" basedir="made-later"/>
  </target>
</project>
