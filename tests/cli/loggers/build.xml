<project name="demo" default="all">
  <echo>top</echo>
  <target name="all" depends="quiet">
    <echo level="info">one
two</echo>
    <echo level="error">a &lt;fault&gt;</echo>
    <ant antfile="child.xml"/>
  </target>
  <target name="quiet"/>
  <target name="fails"><fail>broken &amp; ]]&gt;</fail></target>
</project>
