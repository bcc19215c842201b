<project default="all">
  <target name="all">
    <echo file="one/a" message="first"/>
    <echo file="two/a" message="second"/>
    <jar destfile="a.jar" duplicate="preserve"><fileset dir="one"/><fileset dir="two"/></jar>
    <jar destfile="b.jar" duplicate="preserve" index="true">
      <zipgroupfileset file="a.jar"/>
      <zipfileset src="a.jar"/>
    </jar>
    <unzip dest="out"><filelist dir="." files="missing.zip a.jar"/></unzip>
    <untar dest="out"><file file="one/missing.tar"/></untar>
  </target>
</project>
