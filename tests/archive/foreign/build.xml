<project>
  <untar src="label.tar" dest="out/label"/>
  <pathconvert><tarfileset src="label.tar"/></pathconvert>
  <untar src="label-pax.tar" dest="out/label-pax"/>
  <unzip src="sector.zip" dest="out/sector"/>

  <untar src="old-gnu.tar" dest="times/old-gnu"/>
  <untar src="old-pax.tar" dest="times/old-pax"/>
  <unzip src="times.zip" dest="times/unzip"/>
  <copy todir="times/copy" preservelastmodified="true">
    <zipfileset src="times.zip" includes="ntfs*"/>
    <tarfileset src="old-gnu.tar"/>
  </copy>
  <copy file="old" tofile="times/file" preservelastmodified="true"/>
</project>
