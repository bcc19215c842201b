<project default="all">
  <target name="all">
    <echo message="one&#10;"/>
    <echo message="two&#10;&#10;"/>
    <echo message="three&#13;&#10;"/>
    <echo message="four&#13;"/>
    <echo message="end"/>
  </target>
</project>
