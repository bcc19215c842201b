<project default="all">
  <property name="app.early" value="seen"/>
  <filterset id="shared" filtersfile="tokens.properties">
    <filter token="name" value="loses to the file"/>
    <filter token="title" value="@name@ 1.0"/>
    <filter token="loop" value="@loop@"/>
    <propertyset><propertyref prefix="app."/></propertyset>
  </filterset>
  <property name="app.late" value="unseen"/>

  <target name="all">
    <filter token="global" value="G"/>
    <copy file="in" tofile="out" filtering="true">
      <filterset refid="shared"/>
      <filterset begintoken="%" endtoken="%" recurse="false"><filterset refid="shared"/></filterset>
    </copy>
    <antcall target="child"/>
  </target>

  <target name="child"><copy file="in" tofile="child" filtering="true"/></target>
</project>
