<project basedir="classes">
  <presetdef name="probe"><java classname="Probe" classpath="." taskname="java"/></presetdef>
  <presetdef name="show">
    <probe maxmemory="64m" dir="/">
      <arg value="show"/><sysproperty key="colour" value="red"/><env key="SHAPE" value="round"/>
      <assertions><enable/></assertions>
    </probe>
  </presetdef>

  <target name="settings"><show fork="true"/><show/></target>
  <target name="status">
    <probe fork="true" resultproperty="forked"><arg line="exit 2"/></probe>
    <probe resultproperty="unforked"><arg line="exit -1"/></probe>
    <probe fork="true" timeout="200" resultproperty="late"><arg value="sleep"/></probe>
    <probe inputstring="a line" outputproperty="read"><arg value="read"/></probe>
    <echo>${forked} ${unforked} ${late} ${read}</echo>
  </target>
  <target name="console"><probe fork="true"><arg value="read"/></probe></target>
  <target name="command-line">
    <property name="z.one" value="1"/>
    <java fork="true" jvm="echo" module="app" classname="Main" classpath="absent:." modulepath="." maxmemory="1m" jvmargs="-first" args="old">
      <arg value="new"/><jvmarg value="-second"/><sysproperty key="f" file="x"/>
      <syspropertyset><propertyref prefix="z."/></syspropertyset>
      <bootclasspath path="."/><upgrademodulepath path="."/>
      <assertions enablesystemassertions="false"><enable/><disable package="a"/><enable package="..."/><enable class="C"/></assertions>
    </java>
    <java fork="true" jvm="echo" jar="app.jar"/>
    <java fork="true" jvm="echo" sourcefile="App.java"/>
  </target>
</project>
