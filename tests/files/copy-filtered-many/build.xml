<project name="copy-filtered-many">
  <property name="name" value="rant"/>

  <copy todir="out">
    <fileset dir="in"/>
    <filterchain><expandproperties/><replacetokens><token key="A" value="a"/></replacetokens></filterchain>
    <filterset><filter token="B" value="b"/></filterset>
  </copy>

  <!-- The reports of a loop come in the order of the files. -->
  <copy todir="looped">
    <fileset dir="in"/>
    <filterset>
      <filter token="17" value="@17@"/>
      <filter token="23" value="@23@"/>
      <filter token="38" value="@38@"/>
    </filterset>
  </copy>

  <!-- So do failures. -->
  <mkdir dir="blocked/12"/>
  <mkdir dir="blocked/41"/>
  <copy todir="blocked" overwrite="true" failonerror="false">
    <fileset dir="in"/>
    <filterset><filter token="B" value="b"/></filterset>
  </copy>
</project>
