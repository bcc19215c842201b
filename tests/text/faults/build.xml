<project>
  <target name="halfway">
    <replaceregexp file="lines" match="(a)|b" replace="\1\2" byline="true"/>
  </target>
  <target name="append">
    <concat destfile="lines" append="true"><string value="more"/><file file="."/></concat>
  </target>
  <target name="encoding"><replace file="latin" token="c" value="C"/></target>
</project>
