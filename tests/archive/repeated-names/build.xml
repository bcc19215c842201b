<project default="all">
  <target name="all">
    <echo file="old/LICENSE" message="old&#10;"/>
    <echo file="new/LICENSE" message="newer&#10;"/>
    <touch file="old/LICENSE" millis="1000000000000"/>
    <touch file="new/LICENSE" millis="1500000000000"/>
    <zip destfile="fat.zip"><fileset dir="old"/><fileset dir="new"/></zip>
    <echo>again</echo>
    <zip destfile="fat.zip"><fileset dir="old"/><fileset dir="new"/></zip>
    <zip destfile="repacked.zip"><zipgroupfileset file="fat.zip"/></zip>
    <unzip src="fat.zip" dest="expanded"/>
    <unzip src="repacked.zip" dest="repacked"/>
    <copy todir="copied"><zipfileset src="fat.zip"/></copy>
  </target>
</project>
