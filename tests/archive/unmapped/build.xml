<project>
  <echo file="in/a">a</echo>
  <mkdir dir="bare"/>
  <mappedresources id="unmapped"><fileset dir="in"/><globmapper from="*.no" to="*"/></mappedresources>
  <resourcecount refid="unmapped"/>
  <concat><resources refid="unmapped"/></concat>
  <pathconvert refid="unmapped"/>
  <copy todir="out"><resources refid="unmapped"/></copy>
  <zip destfile="a.zip" whenempty="fail"><resources refid="unmapped"/></zip>
  <zip destfile="a.zip" whenempty="fail"><resources refid="unmapped"/></zip>
  <jar destfile="b.jar" whenmanifestonly="fail"><resources refid="unmapped"/></jar>
  <zip destfile="c.zip" whenempty="fail" filesonly="true"><dirset dir="bare"/></zip>
  <zip destfile="d.zip"><filelist files="missing"/></zip>
</project>
