<project default="all">
  <target name="all">
    <touch file="src/a" mkdirs="true"/>
    <touch file="dst/kept" mkdirs="true"/>
    <touch file="dst/orphan"/>
    <sync todir="dst">
      <fileset dir="src"/>
      <preserveintarget erroronmissingdir="false" includes="kept"/>
    </sync>
    <chmod file="src/a" perm="751" vmlauncher="false" timeout="60000"/>
    <chmod file="dst/a" perm="715"><env key="LC_ALL" value="C"/></chmod>
    <path id="path" location="src"><existing path="dst:missing"/></path>
    <echo>${toString:path}</echo>
  </target>
</project>
