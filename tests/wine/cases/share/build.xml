<project>
  <echo>${basedir} ${ant.file}</echo>
  <property name="up" location="../share/src"/><property name="root" location="/a"/><echo>${up} ${root}</echo>
  <copy todir="out/deep" verbose="true"><fileset dir="src"/></copy>
  <move file="out/deep/a.txt" todir="//server/share/share/moved"/>
  <zip destfile="a.zip" basedir="src"/><unzip src="a.zip" dest="unzipped"/>
  <path id="path" path="src;\\server\share\b:c"/><echo>${toString:path}</echo>
  <makeurl file="src/a.txt" property="url"/><echo>${url}</echo>
  <delete dir="out"/>
</project>
