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

  <show as="followed"><fileset dir="t"/></show>
  <show as="unfollowed"><fileset dir="t" followsymlinks="false"/></show>
  <show as="by-name"><fileset dir="t" includes="dangling,to-dir/far"/></show>
  <show as="links"><fileset dir="t"><symlink/></fileset></show>
  <show as="loop"><fileset dir="loop"/></show>
  <show as="short-loop"><dirset dir="loop" maxlevelsofsymlinks="1"/></show>
</project>
