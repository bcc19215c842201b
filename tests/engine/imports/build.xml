<!DOCTYPE project [
  <!ENTITY part SYSTEM "parts/part.ent">
  <!ENTITY word "an &lt;entity&gt;">
]>
<project name="main" default="ready">
  <import file="parts/base.xml"/>
  <import file="parts/base.xml"/>
  <import file="absent.xml" optional="true"/>
  <include file="parts/tools.xml" as="t" prefixSeparator="::"/>
  <bindtargets targets="from-entity" extensionPoint="ready"/>
  &part;
  <target name="build" depends="base.build" extensionOf="ready"><echo>main &word;</echo></target>
  <target name="spare" extensionOf="absent" onMissingExtensionPoint="warn"/>
</project>
