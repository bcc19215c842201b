<project>
  <target name="get">
    <get src="${plain}/page?a=b" dest="plain" quiet="true"/>
    <get src="${secure}/page" dest="secure" quiet="true"/>
    <concat><filelist dir="." files="plain,secure"/></concat>
  </target>
</project>
