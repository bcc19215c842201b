<project>
  <target name="rewrite">
    <replace file="text" token="a" value="b"/>
    <replaceregexp file="text" match="b" replace="c"/>
    <fixcrlf file="text" eol="crlf"/>
  </target>
  <target name="refused" depends="zip,tar,get,buildnumber,echoproperties,propertyfile"/>
  <target name="zip"><zip destfile="text" basedir="." includes="user"/></target>
  <target name="tar"><tar destfile="text" basedir="." includes="user"/></target>
  <target name="get"><get src="file:user" dest="text"/></target>
  <target name="propertyfile"><propertyfile file="text"/></target>
  <target name="buildnumber"><buildnumber file="text"/></target>
  <target name="echoproperties"><echoproperties destfile="text"/></target>
</project>
