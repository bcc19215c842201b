<project default="run" xmlns:au="antlib:org.apache.ant.antunit">
  <target name="run">
    <property name="given" value="yes"/>
    <au:antunit>
      <file file="${ant.file}"/>
      <propertyset><propertyref name="given"/></propertyset>
      <au:plainlistener logLevel="warn"/>
    </au:antunit>
  </target>
  <target name="setUp"><mkdir dir="work"/></target>
  <target name="tearDown"><delete dir="work"/></target>
  <target name="testPasses">
    <property name="mine" value="x"/>
    <echo file="work/a">text</echo>
    <echo>logged</echo>
    <au:assertPropertyEquals name="given" value="YES" casesensitive="false"/>
    <au:assertResourceContains resource="work/a" value="ex"/>
    <au:assertLogContains text="logged"/>
    <au:expectfailure expectedMessage="boom"><fail>boom</fail></au:expectfailure>
  </target>
  <target name="testIsFresh">
    <au:assertFileDoesntExist file="work/a"/>
    <au:assertLogDoesntContain text="logged"/>
    <au:assertFalse><isset property="mine"/></au:assertFalse>
  </target>
  <target name="testFails"><au:assertEquals expected="a" actual="b"/></target>
  <target name="testExpectsInVain"><au:expectfailure><echo level="info"/></au:expectfailure></target>
  <target name="testErrs"><fail>not an assertion</fail></target>
</project>
