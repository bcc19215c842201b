<project>
  <presetdef name="show">
    <javadoc destdir="doc" classpath="other" executable="${basedir}/javadoc"/>
  </presetdef>
  <target name="options">
    <show sourcepath="src:none" packagenames="a.*" excludepackagenames="a.b" access="private"
          maxmemory="80m" locale="en_US" author="false" use="true" windowtitle="a b" header="h"
          nonavbar="true" linksource="true" noqualifier="all" linkoffline="http://a.invalid other"
          group="First a:b" additionalparam="-x 'y z'" docfilessubdirs="true">
      <bottom>In ${basedir}</bottom>
      <link href="other" resolvelink="true"/>
      <link href="http://b.invalid" offline="true" packagelistloc="src"/>
      <group title="Second" packages="c,d"><package name="e"/></group>
      <tag name="todo" description="To do:" scope="methods,types"/>
      <tag name="hidden" enabled="false"/>
      <arg value="-last"/>
    </show>
  </target>
  <target name="strict">
    <show failonerror="true" failonwarning="true" source="8"><fileset dir="src/a/b"/></show>
  </target>
  <target name="pages">
    <javadoc destdir="doc" useexternalfile="true" additionalparam="-quiet -Xdoclint:none" failonerror="true">
      <packageset dir="src"/>
      <bottom>one "two" \three</bottom>
    </javadoc>
  </target>
  <target name="nothing"><show/></target>
</project>
