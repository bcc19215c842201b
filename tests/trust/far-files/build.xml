<project>
  <echo file="in/a.txt">a</echo>
  <echo file="in/b.txt">b</echo>
  <echo file="other/c.txt">c</echo>
  <echo file="lists/names">other/c.txt</echo>
  <echo file="lists/macro">$${toString:all}</echo>
  <fileset id="all" dir="in"/>

  <copy todir="out/wildcard"><fileset file="in/*.txt"/></copy>
  <concat destfile="out/list"><filelist dir="in" files="../other/c.txt"/></concat>
  <copy todir="out/roots"><multirootfileset basedirs="in,other"/></copy>
  <copy todir="out/named"><file basedir="other" name="c.txt"/></copy>
  <copy todir="out/files" flatten="true"><files includes="${basedir}/other/*"/></copy>
  <copy todir="out/lines" flatten="true">
    <resourcelist><file file="lists/names"/></resourcelist>
  </copy>
  <concat destfile="out/url"><url url="file:${basedir}/other/c.txt"/></concat>
  <concat destfile="out/expanded">
    <file file="lists/macro"/>
    <filterchain><expandproperties/></filterchain>
  </concat>
  <copy todir="out/different">
    <fileset dir="in">
      <different targetdir="lists"><mergemapper to="../other/c.txt"/></different>
    </fileset>
  </copy>
  <touch><fileset file="in/a.txt"/><globmapper from="*" to="${basedir}/out/touched.*"/></touch>
  <checksum><filelist dir="other" files="c.txt"/></checksum>
  <fixcrlf file="in/*.txt" eol="crlf"/>
  <delete><fileset file="out/wildcard/a.*"/></delete>
</project>
