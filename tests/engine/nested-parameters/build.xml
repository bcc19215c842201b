<project name="nest">
  <target name="show"><echo>a=${a} b=${b}</echo></target>

  <target name="native"><antcall target="native-1"><param name="a" value="outer"/></antcall></target>
  <target name="native-1">
    <ant target="show"><property name="a" value="inner"/></ant>
    <ant target="show" usenativebasedir="true"><property name="a" value="inner"/></ant>
    <subant target="show" buildpath="." verbose="true"><property name="a" value="inner"/></subant>
    <subant target="show" genericantfile="build.xml" buildpath="."><property name="a" value="inner"/></subant>
  </target>

  <target name="file"><antcall target="file-1"><param name="a" value="outer"/></antcall></target>
  <target name="file-1">
    <antcall target="show"><param file="given.properties"/></antcall>
    <antcall target="show" inheritall="false"><param file="given.properties"/></antcall>
    <antcall target="show" inheritall="false">
      <param file="given.properties"/>
      <propertyset><propertyref name="a"/></propertyset>
    </antcall>
  </target>

  <target name="twice">
    <path id="p"/>
    <antcall target="show"><reference refid="p"/><reference refid="p" torefid="q"/></antcall>
  </target>
</project>
