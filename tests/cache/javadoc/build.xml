<project default="pages">
  <property name="strict" value="false"/>
  <presetdef name="document">
    <javadoc destdir="out" sourcepath="src" packagenames="p" classpath="lists"
             overview="overview.html" failonwarning="${strict}"/>
  </presetdef>
  <target name="pages">
    <document><link href="https://example.org/api" offline="true" packagelistloc="lists"/></document>
  </target>
  <target name="online">
    <!-- No program knows this scheme, so nothing is fetched. -->
    <document link="nowhere://api"/>
  </target>
</project>
