<project>
  <apply executable="echo">
    <mappedresources><filelist files="build.xml" dir="."/><globmapper from="*.no" to="*"/></mappedresources>
  </apply>
</project>
