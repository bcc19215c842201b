<antlib xmlns:au="antlib:org.apache.ant.antunit">
  <taskdef name="antunit" classname="StandIn"/>
  <taskdef name="expectfailure" classname="StandIn$ExpectFailure"/>
  <typedef name="logcontains" classname="StandIn$LogContains"/>
  <macrodef name="assertTrue" backtrace="false">
    <attribute name="message" default=""/><element name="test" implicit="true"/>
    <sequential><fail message="assertTrue @{message}"><condition><not><test/></not></condition></fail></sequential>
  </macrodef>
  <macrodef name="assertFalse" backtrace="false">
    <attribute name="message" default=""/><element name="test" implicit="true"/>
    <sequential><fail message="assertFalse @{message}"><condition><test/></condition></fail></sequential>
  </macrodef>
  <macrodef name="assertEquals" backtrace="false">
    <attribute name="expected"/><attribute name="actual"/><attribute name="casesensitive" default="true"/><attribute name="message" default=""/>
    <sequential><fail message="assertEquals @{message}"><condition><not><equals arg1="@{expected}" arg2="@{actual}" casesensitive="@{casesensitive}"/></not></condition></fail></sequential>
  </macrodef>
  <macrodef name="assertMatches" backtrace="false">
    <attribute name="string"/><attribute name="pattern"/><attribute name="message" default=""/>
    <sequential><fail message="assertMatches @{message}"><condition><not><matches string="@{string}" pattern="@{pattern}"/></not></condition></fail></sequential>
  </macrodef>
  <macrodef name="assertPropertySet" backtrace="false">
    <attribute name="name"/><attribute name="message" default=""/>
    <sequential><fail message="assertPropertySet @{message}"><condition><not><isset property="@{name}"/></not></condition></fail></sequential>
  </macrodef>
  <macrodef name="assertPropertyEquals" backtrace="false">
    <attribute name="name"/><attribute name="value"/><attribute name="casesensitive" default="true"/><attribute name="message" default=""/>
    <sequential><fail message="assertPropertyEquals @{message}"><condition><not><and><isset property="@{name}"/><equals arg1="${@{name}}" arg2="@{value}" casesensitive="@{casesensitive}"/></and></not></condition></fail></sequential>
  </macrodef>
  <macrodef name="assertFileExists" backtrace="false">
    <attribute name="file"/><attribute name="message" default=""/>
    <sequential><fail message="assertFileExists @{message}"><condition><not><available file="@{file}"/></not></condition></fail></sequential>
  </macrodef>
  <macrodef name="assertFileDoesntExist" backtrace="false">
    <attribute name="file"/><attribute name="message" default=""/>
    <sequential><fail message="assertFileDoesntExist @{message}"><condition><available file="@{file}"/></condition></fail></sequential>
  </macrodef>
  <macrodef name="assertFilesMatch" backtrace="false">
    <attribute name="expected"/><attribute name="actual"/><attribute name="message" default=""/>
    <sequential><fail message="assertFilesMatch @{message}"><condition><not><filesmatch file1="@{expected}" file2="@{actual}"/></not></condition></fail></sequential>
  </macrodef>
  <macrodef name="assertFilesDiffer" backtrace="false">
    <attribute name="expected"/><attribute name="actual"/><attribute name="message" default=""/>
    <sequential><fail message="assertFilesDiffer @{message}"><condition><filesmatch file1="@{expected}" file2="@{actual}"/></condition></fail></sequential>
  </macrodef>
  <macrodef name="assertDestIsUptodate" backtrace="false">
    <attribute name="src"/><attribute name="dest"/><attribute name="message" default=""/>
    <sequential><fail message="assertDestIsUptodate @{message}"><condition><not><uptodate srcfile="@{src}" targetfile="@{dest}"/></not></condition></fail></sequential>
  </macrodef>
  <macrodef name="assertDestIsOutofdate" backtrace="false">
    <attribute name="src"/><attribute name="dest"/><attribute name="message" default=""/>
    <sequential><fail message="assertDestIsOutofdate @{message}"><condition><uptodate srcfile="@{src}" targetfile="@{dest}"/></condition></fail></sequential>
  </macrodef>
  <macrodef name="assertReferenceSet" backtrace="false">
    <attribute name="refid"/><attribute name="message" default=""/>
    <sequential><fail message="assertReferenceSet @{message}"><condition><not><isreference refid="@{refid}"/></not></condition></fail></sequential>
  </macrodef>
  <macrodef name="assertReferenceIsType" backtrace="false">
    <attribute name="refid"/><attribute name="type"/><attribute name="message" default=""/>
    <sequential><fail message="assertReferenceIsType @{message}"><condition><not><isreference refid="@{refid}" type="@{type}"/></not></condition></fail></sequential>
  </macrodef>
  <macrodef name="assertResourceContains" backtrace="false">
    <attribute name="resource"/><attribute name="value"/><attribute name="casesensitive" default="true"/><attribute name="message" default=""/>
    <sequential><fail message="assertResourceContains @{message}"><condition><not><resourcecontains resource="@{resource}" substring="@{value}" casesensitive="@{casesensitive}"/></not></condition></fail></sequential>
  </macrodef>
  <macrodef name="assertResourceDoesntContain" backtrace="false">
    <attribute name="resource"/><attribute name="value"/><attribute name="casesensitive" default="true"/><attribute name="message" default=""/>
    <sequential><fail message="assertResourceDoesntContain @{message}"><condition><resourcecontains resource="@{resource}" substring="@{value}" casesensitive="@{casesensitive}"/></condition></fail></sequential>
  </macrodef>
  <macrodef name="assertLogContains" backtrace="false">
    <attribute name="text"/><attribute name="level" default="info"/><attribute name="mergelines" default="true"/><attribute name="message" default=""/>
    <sequential><fail message="assertLogContains @{message}"><condition><not><au:logcontains text="@{text}" level="@{level}" mergelines="@{mergelines}"/></not></condition></fail></sequential>
  </macrodef>
  <macrodef name="assertLogDoesntContain" backtrace="false">
    <attribute name="text"/><attribute name="level" default="info"/><attribute name="mergelines" default="true"/><attribute name="message" default=""/>
    <sequential><fail message="assertLogDoesntContain @{message}"><condition><au:logcontains text="@{text}" level="@{level}" mergelines="@{mergelines}"/></condition></fail></sequential>
  </macrodef>
  <macrodef name="assertNestedResourceExists">
    <element name="resource" implicit="true"/>
    <sequential><au:assertTrue><resourceexists><resource/></resourceexists></au:assertTrue></sequential>
  </macrodef>
</antlib>
