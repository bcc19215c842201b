<project>
  <target name="repeated"><pathconvert><fileset file="build.xml" dir="."/></pathconvert></target>
  <target name="both"><pathconvert><fileset dir="." file="build.xml"/></pathconvert></target>
</project>
