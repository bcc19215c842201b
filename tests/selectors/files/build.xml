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

  <selector id="text"><contains text="HELLOWORLD" casesensitive="false" ignorewhitespace="true"/></selector>
  <show as="contains"><fileset dir="t"><selector refid="text"/></fileset></show>
  <show as="regexp"><fileset dir="t"><containsregexp expression="^\d+$"/></fileset></show>
  <show as="date"><fileset dir="t"><date datetime="01/01/2005 12:00 AM" when="before"/></fileset></show>
  <show as="pattern"><fileset dir="t"><date datetime="2005" pattern="yyyy" when="after"/></fileset></show>
  <show as="size"><fileset dir="t"><size value="1" units="Ki" when="more"/></fileset></show>
  <show as="depth"><dirset dir="t"><depth min="0"/></dirset></show>
  <show as="filename"><fileset dir="t"><filename regex="^s" negate="true"/></fileset></show>
  <show as="present"><fileset dir="t"><present targetdir="u" present="srconly"/></fileset></show>
  <show as="depend"><fileset dir="t"><depend targetdir="u"/></fileset></show>
  <show as="different"><fileset dir="t"><different targetdir="u"/></fileset></show>
  <show as="mode"><fileset dir="t"><posixPermissions permissions="rwxr-xr-x"/><executable/></fileset></show>
  <show as="owner"><fileset dir="t" includes="old"><ownedBy owner="${me}"/><posixGroup group="${us}"/></fileset></show>
  <show as="logic">
    <fileset dir="t">
      <majority allowtie="false">
        <or><filename name="old"/><filename name="sub/"/></or>
        <none><size value="0"/><selector if="unset"/></none>
        <not><type type="file"/></not>
      </majority>
    </fileset>
  </show>
</project>
