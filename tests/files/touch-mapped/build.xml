<project>
  <mappedresources id="renamed">
    <filelist dir="." files="a,missing"/>
    <globmapper from="*" to="*.x"/>
  </mappedresources>
  <touch millis="1000000"><resources refid="renamed"/></touch>
  <touch millis="2000000">
    <resources refid="renamed"/>
    <globmapper from="a.*" to="b.*"/>
  </touch>
</project>
