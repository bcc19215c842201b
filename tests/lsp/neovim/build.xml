<project default="greet">
  <property file="build.properties"/>

  <target name="greet">
    <echo file="greeting.txt" message="Grüße 👋 ${who}"/>
  </target>

  <target name="all" depends="gret"/>
</project>
