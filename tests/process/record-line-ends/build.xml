<project default="all">
  <target name="all">
    <record name="log" emacsmode="true"/>
    <echo message="one&#10;"/>
    <echo message="two&#13;&#10;&#13;&#10;"/>
    <echo message="three&#13;"/>
    <record name="log" action="stop"/>
  </target>
</project>
