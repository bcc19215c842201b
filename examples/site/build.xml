<project name="site" default="dist">
  <description>Builds a small web site and packs it. Needs no Java.</description>

  <property name="version" value="1.0"/>
  <property name="out" location="build"/>

  <macrodef name="page">
    <attribute name="name"/>
    <attribute name="title"/>
    <sequential>
      <concat destfile="${out}/site/@{name}.html">
        <filelist dir="pages" files="header.html, @{name}.html"/>
        <filterchain>
          <replacetokens>
            <token key="TITLE" value="@{title}"/>
            <token key="VERSION" value="${version}"/>
          </replacetokens>
        </filterchain>
      </concat>
    </sequential>
  </macrodef>

  <target name="site" description="Writes the pages and copies the assets">
    <copy todir="${out}/site"><fileset dir="assets"/></copy>
    <page name="index" title="Welcome"/>
    <page name="about" title="About"/>
  </target>

  <target name="dist" depends="site" description="Packs the site">
    <zip destfile="${out}/site-${version}.zip" basedir="${out}/site"/>
    <checksum file="${out}/site-${version}.zip" algorithm="SHA-256" fileext=".sha256"/>
    <echo>Packed version ${version}</echo>
  </target>

  <target name="clean" description="Removes what was built">
    <delete dir="${out}"/>
  </target>
</project>
