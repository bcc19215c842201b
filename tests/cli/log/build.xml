<project name="demo" default="all">
  <target name="all" depends="skipped,-hidden">
    <echo>one

two&#13;three
</echo>
    <echo/>
    <echo level="error">an error</echo>
    <echo level="info">news</echo>
    <echo level="verbose">detail</echo>
    <echo taskname="a-very-long-name">label</echo>
  </target>
  <target name="skipped" if="unset"/>
  <target name="-hidden"/>
  <target name="fails"><fail status="3">broken</fail></target>
  <target name="after" depends="fails"/>
  <target name="other"><echo>other</echo></target>
</project>
