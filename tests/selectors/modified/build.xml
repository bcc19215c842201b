<project>
  <macrodef name="show">
    <attribute name="as"/>
    <element name="it" implicit="true"/>
    <sequential>
      <pathconvert pathsep=" " preserveduplicates="true" taskname="@{as}">
        <it/>
        <map from="${basedir}/" to=""/>
      </pathconvert>
    </sequential>
  </macrodef>

  <show as="peek"><fileset dir="t"><modified update="false"/></fileset></show>
  <show as="digest"><fileset dir="t"><modified/></fileset></show>
  <show as="adler">
    <fileset dir="t">
      <modified algorithm="checksum">
        <param name="algorithm.algorithm" value="ADLER"/>
        <param name="cache.cachefile" value="adler.properties"/>
      </modified>
    </fileset>
  </show>
</project>
