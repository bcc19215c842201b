<project>
  <macrodef name="show">
    <attribute name="as"/>
    <element name="it" implicit="true"/>
    <sequential>
      <pathconvert pathsep=" " preserveduplicates="true" taskname="@{as}">
        <it/>
        <map from="${basedir}/" to=""/>
      </pathconvert>
    </sequential>
  </macrodef>

  <resources id="abc"><string value="a"/><string value="b"/><string value="c"/></resources>
  <tokens id="cdb"><string value="c dd b"/><stringtokenizer/></tokens>
  <show as="union"><union><resources refid="abc"/><resources refid="cdb"/></union></show>
  <show as="intersect"><sort><intersect><resources refid="cdb"/><resources refid="abc"/></intersect></sort></show>
  <show as="difference"><difference><resources refid="abc"/><resources refid="cdb"/></difference></show>
  <show as="first"><first count="2"><resources refid="abc"/></first></show>
  <show as="last"><last><resources refid="abc"/></last></show>
  <show as="allbutfirst"><allbutfirst><resources refid="abc"/></allbutfirst></show>
  <show as="allbutlast"><allbutlast count="2"><resources refid="abc"/></allbutlast></show>
  <show as="sort"><sort><resources refid="cdb"/></sort></show>
  <show as="sort-by">
    <sort xmlns:by="antlib:org.apache.tools.ant.types.resources.comparators">
      <resources refid="cdb"/><by:reverse><by:size/></by:reverse><by:content/>
    </sort>
  </show>
  <show as="mapped">
    <mappedresources><filelist files="a.c b.h"/><globmapper from="*.c" to="*.o"/></mappedresources>
  </show>
  <show as="listed">
    <resourcelist basedir="in"><string value="a&#10;file:/b&#10;a&#10;${ant.project.name}"/></resourcelist>
  </show>
  <show as="path">
    <path location="z" path="a:b;a"><pathelement location="b"/><filelist dir="d" files="x,y"/></path>
  </show>

  <property name="my.one" value="1"/>
  <property name="my.two" value="2"/>
  <propertyset id="mine"><propertyref prefix="my."/><globmapper from="my.*" to="*"/></propertyset>
  <echo>${toString:mine}</echo>
  <show as="properties"><sort><propertyset refid="mine"/></sort></show>

  <mkdir dir="late"/>
  <union id="kept"><fileset dir="late"/></union>
  <path id="fresh"><fileset dir="late"/></path>
  <echo>[${toString:kept}] [${toString:fresh}]</echo>
  <echo file="late/new"/>
  <echo>[${toString:kept}] [${toString:fresh}]</echo>
</project>
