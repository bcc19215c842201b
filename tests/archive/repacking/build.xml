<project>
  <target name="repack">
    <zip destfile="loose.zip" basedir="src" level="0"/>
    <zip destfile="set.zip"><zipfileset src="loose.zip" prefix="moved"/></zip>
    <jar destfile="group.zip"><zipgroupfileset file="loose.zip"/></jar>
    <copy file="loose.zip" tofile="updated.zip"/>
    <zip destfile="updated.zip" update="true"><fileset file="build.xml"/></zip>
    <zip destfile="level.zip" level="1"><zipfileset src="loose.zip"/></zip>
  </target>
</project>
