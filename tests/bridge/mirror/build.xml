<project default="read">
  <javac srcdir="." includeantruntime="true"/>
  <taskdef name="read" classname="Reader" classpath="."/>
  <taskdef name="talk" classname="Talker" classpath="."/>
  <target name="read">
    <read/>
    <path id="path" location="first"/>
    <read set="one">
      <property name="c" value="nested"/>
      <path id="path" location="second"/>
    </read>
    <sequential>
      <local name="a"/>
      <local name="c"/>
      <read set="two"/>
    </sequential>
    <antcall target="child"><param name="c" value="passed"/></antcall>
    <parallel>
      <read await="late"/>
      <sequential>
        <waitfor checkevery="10"><isset property="waiting"/></waitfor>
        <property name="late" value="true"/>
      </sequential>
    </parallel>
  </target>
  <target name="child"><read set="three"/></target>
  <target name="talk"><talk/></target>
</project>
