<project default="show">
  <property name="colour" value="first"/>
  <property name="colour" value="second"/>
  <target name="set">
    <property name="shape">round</property>
    <condition property="colour" value="third"><and/></condition>
    <basename property="colour" file="fourth"/>
  </target>
  <target name="show" depends="set"><echo>${colour} [${shape}]</echo></target>
</project>
