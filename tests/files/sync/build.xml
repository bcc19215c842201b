<project default="sync">
  <target name="sync">
    <sync todir="out">
      <fileset dir="src"/>
      <preserveintarget includes="**/*.keep"/>
    </sync>
  </target>
</project>
