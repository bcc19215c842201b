<project name="changes" default="never">
  <mkdir dir="classes"/>
  <javac srcdir="src" destdir="classes" includeantruntime="true"/>
  <taskdef name="change" classname="Change" classpath="classes"/>
  <touch mkdirs="true" millis="1700000000000"><filelist dir="data" files="a,b,c.skipped"/></touch>
  <fileset id="files" dir="data"/>
  <fileset id="untouched" dir="data"/>
  <patternset id="patterns" includes="a"/>
  <path id="gone"/><path id="gone.too"/>
  <property name="shadowed" value="of the buildfile"/>
  <change what="header"/>

  <target name="never"/>
  <target name="all" depends="jvm, filters, references, targets, closed, opened, level, base, failing, last"/>

  <target name="jvm">
    <change what="jvm"><echo>${toString:untouched} ${mode} ${shadowed}</echo></change>
    <antcall target="child"/>
    <antcall target="child" inheritall="false"/>
    <java classname="Change" classpath="classes:${ant.core.lib}"/>
    <property name="ant.tstamp.now" value="1700000000"/>
    <tstamp><format property="stamp" pattern="EEEE HH:mm Z"/></tstamp>
    <echo>${stamp} ${DSTAMP}</echo>
    <touch file="touched" datetime="01/02/2020 09:00 AM"/>
    <zip destfile="a.zip" basedir="data" includes="a"/>
    <unzip src="a.zip" dest="unzipped"/>
    <resourcecount>
      <restrict xmlns:is="antlib:org.apache.tools.ant.types.resources.selectors">
        <zipfileset src="a.zip"/>
        <is:date datetime="11/15/2023 07:13 AM" granularity="60000"/>
      </restrict>
    </resourcecount>
  </target>
  <target name="child"><echo>${mode}, ${shadowed}</echo></target>

  <target name="filters">
    <filter token="V" value="1"/>
    <filter token="W" value="2"/>
    <change what="filters"/>
    <copy tofile="filtered" filtering="true"><string value="@V@ @W@${line.separator}"/></copy>
  </target>

  <target name="references">
    <change what="references"/>
    <pathconvert refid="files"/>
    <pathconvert><fileset dir="data"><patternset refid="patterns"/></fileset></pathconvert>
    <fail><condition><or><isreference refid="gone"/><isreference refid="gone.too"/></or></condition></fail>
  </target>

  <target name="targets">
    <change what="targets"/>
    <echo message="as written"/>
  </target>
  <target name="closed"><echo>wrong</echo></target>
  <target name="opened" if="unset" unless="ant.version"><echo>right</echo></target>

  <target name="level">
    <change what="quiet"/>
    <echo level="info">hidden</echo>
    <change what="loud"/>
  </target>

  <!-- A reference keeps the directory of its definition. -->
  <target name="base">
    <change what="base"/>
    <touch file="new"/>
    <echo>${basedir} ${toString:untouched}</echo>
  </target>

  <target name="failing">
    <change what="keep-going"/>
    <fail>on purpose</fail>
  </target>
  <target name="last"><echo>went on</echo></target>
</project>
