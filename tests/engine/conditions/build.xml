<project>
  <macrodef name="both">
    <attribute name="of"/>
    <element name="yes"/>
    <element name="no"/>
    <sequential>
      <local name="a"/><local name="b"/>
      <condition property="a" else="false"><yes/></condition>
      <condition property="b" else="false"><no/></condition>
      <echo>@{of}: ${a} ${b}</echo>
    </sequential>
  </macrodef>
  <path id="path"/>
  <both of="logic"><yes><xor><and/><or/><not><and/></not></xor></yes><no><or><not><and/></not></or></no></both>
  <both of="equals"><yes><equals arg1=" A" arg2="a" trim="true" casesensitive="false"/></yes><no><equals arg1="A" arg2="a"/></no></both>
  <both of="contains"><yes><contains string="Abc" substring="aB" casesensitive="no"/></yes><no><contains string="Abc" substring="a"/></no></both>
  <both of="truth"><yes><isFalse value="1"/></yes><no><istrue value="true "/></no></both>
  <both of="isfailure"><yes><isfailure code="2"/></yes><no><isfailure code="0"/></no></both>
  <both of="isreference"><yes><isreference refid="path" type="path"/></yes><no><isreference refid="path" type="fileset"/></no></both>
  <both of="os"><yes><os family="unix" arch="${os.arch}"/></yes><no><os family="windows"/></no></both>
  <both of="antversion"><yes><antversion atleast="1.9.20"/></yes><no><antversion exactly="1.10"/></no></both>
  <both of="javaversion"><yes><javaversion atleast="1.8"/></yes><no><javaversion atmost="1.7"/></no></both>
  <both of="filesmatch"><yes><filesmatch file1="unix" file2="dos" textfile="true"/></yes><no><filesmatch file1="unix" file2="dos"/></no></both>
  <both of="resourcesmatch"><yes><resourcesmatch><file file="unix"/><string value="a&#10;b&#10;"/></resourcesmatch></yes><no><resourcesmatch><file file="unix"/><file file="absent"/></resourcesmatch></no></both>
  <both of="resourcecontains"><yes><resourcecontains resource="unix" substring="B" casesensitive="false"/></yes><no><resourcecontains resource="absent" substring="a"/></no></both>
  <both of="resourceexists"><yes><resourceexists><file file="lib"/></resourceexists></yes><no><resourceexists><file file="absent"/></resourceexists></no></both>
  <both of="isfileselected"><yes><isfileselected file="lib/x.jar"><filename name="lib/*"/></isfileselected></yes><no><isfileselected file="lib/x.jar" basedir="lib"><filename name="lib/*"/></isfileselected></no></both>
  <both of="islastmodified"><yes><islastmodified datetime="01/02/2003 04:05 AM" mode="after"><file file="unix"/></islastmodified></yes><no><islastmodified millis="5"><file file="unix"/></islastmodified></no></both>
  <both of="hasfreespace"><yes><hasfreespace partition="." needed="1K"/></yes><no><hasfreespace partition="." needed="900P"/></no></both>
  <both of="file"><yes><available file="lib" type="dir"/></yes><no><available file="lib" type="file"/></no></both>
  <both of="filepath"><yes><available file="x.jar" filepath="absent:lib"/></yes><no><available file="unix" filepath="lib"/></no></both>
  <both of="parents"><yes><available file="unix" filepath="lib" searchparents="true"/></yes><no><available file="y.jar" filepath="lib/x.jar"/></no></both>
  <both of="classname"><yes><available classname="java.util.Map$Entry"/></yes><no><available classname="java.util.Absent"/></no></both>
  <both of="resource"><yes><available resource="x.jar" classpath="lib"/></yes><no><available resource="x.jar"/></no></both>
  <basename property="base" file="a/b.tar.gz" suffix="gz"/>
  <dirname property="dir" file="a/b"/>
  <available property="base" file="lib" value="replaced"/>
  <echo>${base} ${dir}</echo>
</project>
