<project>
  <presetdef name="list"><apply executable="echo" verbose="true" taskname="apply"/></presetdef>

  <target name="sources">
    <list type="both">
      <arg value="before"/><srcfile prefix="-"/><arg value="after"/>
      <file file="src/b.c"/><filelist dir="src" files="a.c absent"/><fileset dir="src" includes="d/"/><dirset dir="src"/>
    </list>
    <list relative="true" ignoremissing="false"><filelist dir="src" files="absent"/><path path="src/a.c:src/d"/></list>
    <list parallel="true" maxparallel="2" relative="true">
      <targetfile suffix="!"/><fileset dir="src"/><globmapper from="*" to="*.o"/>
    </list>
    <list parallel="true" dest="out"><srcfile/><targetfile/><fileset dir="src"/><mergemapper to="all"/></list>
    <list parallel="true"><arg value="nothing"/><fileset dir="out"/></list>
    <apply executable="echo" skipemptyfilesets="true"><fileset dir="src" includes="none"/></apply>
    <list parallel="true" skipemptyfilesets="true"><fileset dir="out"/></list>
    <apply executable="echo" relative="true" outputproperty="first"><fileset dir="src"/></apply>
    <apply executable="echo" relative="true" outputproperty="each" append="true"><fileset dir="src"/></apply>
    <echo>${first}; ${each}</echo>
  </target>

  <target name="derive">
    <mapper id="upper" type="glob" from="*.c" to="${basedir}/out/*.upper"/>
    <apply executable="tr" addsourcefile="false" verbose="true" skipemptyfilesets="true">
      <arg line="a-z A-Z"/>
      <fileset dir="src" includes="*.c"/>
      <mapper refid="upper"/>
      <redirector><inputmapper type="glob" from="*" to="src/*"/><outputmapper refid="upper"/></redirector>
    </apply>
  </target>

  <target name="nothing"><list/></target>
  <target name="unmapped"><list><targetfile/><fileset dir="src"/></list></target>
  <target name="status"><apply executable="false" failonerror="true"><fileset dir="src"/></apply></target>
</project>
