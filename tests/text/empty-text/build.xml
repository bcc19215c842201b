<project default="all">
  <property name="empty" value=""/>
  <property name="space" value=" "/>
  <target name="all">
    <property name="p">${empty}</property>
    <echo>[${p}]</echo>
    <concat><header>header</header><string>${empty}</string></concat>
    <concat destfile="of-empty">${empty}</concat>
    <concat destfile="of-space">${space}</concat>
    <copy tofile="of-string"><string>${empty}</string></copy>
  </target>
  <target name="property"><property name="q" value="v">${empty}</property></target>
  <target name="concat"><concat>${empty}<fileset file="build.xml"/></concat></target>
</project>
