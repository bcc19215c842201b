<project>
  <target name="tree"><copy todir="out"><fileset dir="src"/></copy></target>
  <target name="shapes">
    <copy file="src/a.txt" tofile="one/renamed" preservelastmodified="true" verbose="true"/>
    <copy todir="flat" flatten="true" includeemptydirs="false"><fileset dir="src"/></copy>
    <copy todir="twice" enablemultiplemappings="true" includeemptydirs="false">
      <fileset dir="src" includes="a.txt"/>
      <compositemapper><identitymapper/><globmapper from="*" to="*.bak"/></compositemapper>
    </copy>
    <copy todir="single"><file file="src/deep/b.txt"/></copy>
    <copy tofile="text"><string value="from a string&#10;"/></copy>
    <copy file="src/a.txt" tofile="filtered">
      <filterset><filter token="WORD" value="é"/></filterset>
    </copy>
    <copy file="filtered" tofile="latin" encoding="UTF-8" outputencoding="ISO-8859-1"/>
  </target>
  <target name="links">
    <copy file="src/a.txt" tofile="soft" overwrite="true"/>
    <copy file="src/deep/b.txt" tofile="hard" overwrite="true"/>
    <copy file="src/a.txt" tofile="dangling"/>
  </target>
  <target name="missing">
    <copy todir="out" failonerror="false"><fileset dir="none"/><filelist dir="src" files="none"/></copy>
    <copy todir="out" file="none" failonerror="false" quiet="true"/>
    <copy todir="out" file="none"/>
  </target>
  <target name="many"><copy todir="more"><fileset dir="many"/></copy></target>
</project>
