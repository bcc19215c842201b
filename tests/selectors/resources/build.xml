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

  <resources id="all">
    <string value="text"/>
    <file file="build.xml"/>
    <file file="missing"/>
    <resource name="dir/old" directory="true" size="7" lastmodified="5000"/>
  </resources>
  <macrodef name="pick">
    <attribute name="as"/>
    <element name="selector" implicit="true"/>
    <sequential><show as="@{as}"><restrict><resources refid="all"/><selector/></restrict></show></sequential>
  </macrodef>
  <sequential xmlns:is="antlib:org.apache.tools.ant.types.resources.selectors"
              xmlns:by="antlib:org.apache.tools.ant.types.resources.comparators">
    <pick as="name"><is:name name="*OLD" casesensitive="false"/></pick>
    <pick as="whole-path"><is:name name="/*.xml"/></pick>
    <pick as="missing"><is:not><is:exists/></is:not></pick>
    <pick as="date"><is:date millis="5900"/></pick>
    <pick as="size"><is:size size="4" when="le"/></pick>
    <pick as="type"><is:or><is:type type="dir"/><is:instanceof type="string"/></is:or></pick>
    <pick as="readable"><is:readable/></pick>
    <pick as="compare">
      <is:compare when="gt" against="all"><control><string value="e"/></control><by:name/></is:compare>
    </pick>
  </sequential>
</project>
