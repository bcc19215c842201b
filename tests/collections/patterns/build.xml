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

  <property name="listed" value="lib/x.jar"/>
  <patternset id="sources" includes="**/*.java" excludes="**/*Test*"/>
  <show as="all"><fileset dir="t"/></show>
  <show as="hidden"><fileset dir="t" defaultexcludes="false" includes=".git/,*~"/></show>
  <show as="dirs"><dirset id="dirs" dir="t" includes="src/**"/></show>
  <show as="set"><fileset dir="t"><patternset refid="sources"/></fileset></show>
  <show as="invert"><fileset dir="t"><patternset><invert refid="sources"/></patternset></fileset></show>
  <show as="literal"><fileset dir="t" includes="[a].txt {b}.txt,src\a\"/></show>
  <show as="one-char"><fileset dir="t" includes="?.txt"/></show>
  <show as="any-case"><fileset dir="t" includes="LIB/*.JAR" casesensitive="false"/></show>
  <show as="outside"><fileset dir="t" includes="../list,./é.txt,/é.txt"/></show>
  <show as="list"><fileset dir="t" includesfile="list"/></show>
  <show as="gated"><fileset dir="t"><include name="lib/" if="unset"/></fileset></show>
  <show as="single"><fileset file="t/lib/x.jar"/></show>
  <show as="absent"><fileset dir="none" erroronmissingdir="false"/></show>
  <show as="absolute"><files includes="${basedir}/t/lib/"/></show>
  <show as="roots"><multirootfileset basedirs="t/lib,t/src/a" type="both"/></show>
  <defaultexcludes add="**/*.java" remove="**/*~"/>
  <show as="changed"><fileset dir="t" excludes="*.txt"/></show>
  <defaultexcludes default="true" echo="true"/>
  <echo>${toString:dirs} ${toString:sources}</echo>
</project>
