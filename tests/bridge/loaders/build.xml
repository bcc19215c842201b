<project default="all">
  <target name="all">
    <typedef resource="none.properties" classpath="lib" loaderref="loader"/>
    <concat><javaresource name="none.properties" loaderref="loader"/></concat>
    <antcall target="child" inheritrefs="true"/>
    <antcall target="child"/>
  </target>
  <target name="child">
    <concat><javaresource name="none.properties" loaderref="loader"/></concat>
  </target>
</project>
