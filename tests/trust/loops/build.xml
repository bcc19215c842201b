<project name="main">
  <import file="build.xml"/>
  <import file="other.xml"/>
  <target name="imports" depends="from-other"/>
  <target name="references">
    <path id="a"><path refid="b"/></path>
    <path id="b"><union><path refid="a"/></union></path>
    <pathconvert refid="a"/>
  </target>
  <target name="properties"><property file="loop.properties"/></target>
  <target name="links">
    <fileset id="files" dir="tree" includes="**/file"/>
    <echo>${toString:files}</echo>
  </target>
</project>
