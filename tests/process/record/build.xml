<project default="second">
  <target name="first">
    <record name="all.log"/>
    <record name="warnings.log" loglevel="warn" emacsmode="true" append="true"/>
    <echo level="info">one&#10;two</echo>
    <antcall target="child"/>
    <record name="all.log" action="stop"/>
    <echo>unrecorded</echo>
    <record name="all.log" action="start"/>
  </target>
  <target name="child"><record name="child.log"/><echo>inside</echo></target>
  <target name="second" depends="first"><echo>last</echo></target>
</project>
