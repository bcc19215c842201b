<project name="shop" default="test" xmlns:ivy="antlib:org.apache.ivy.ant">
  <description>Three modules that get each other and JUnit 5 from Ivy, without a network.</description>

  <!-- Holds Ivy and JUnit 5, as Debian's packages ivy and junit5 install them. -->
  <property name="jars" location="/usr/share/java"/>
  <property name="build" location="build"/>

  <target name="ivy">
    <taskdef uri="antlib:org.apache.ivy.ant" classpath="${jars}/ivy.jar"/>
    <ivy:configure file="ivysettings.xml"/>
  </target>

  <target name="test" depends="ivy" description="Compile, test and publish each module">
    <subant genericantfile="module.xml" inheritrefs="true">
      <property name="build" value="${build}"/>
      <filelist dir="." files="money cart receipt"/>
    </subant>
  </target>

  <target name="clean" description="Remove what was built">
    <delete dir="${build}"/>
  </target>
</project>
