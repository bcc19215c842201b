<project>
  <macrodef name="map">
    <element name="how" implicit="true"/>
    <sequential>
      <local name="names"/>
      <pathconvert property="names" pathsep=" ">
        <string value="src/org/App.java"/>
        <string value="doc\Read.me.TXT"/>
        <how/>
      </pathconvert>
      <echo>[${names}]</echo>
    </sequential>
  </macrodef>
  <mapper id="classes" type="glob" from="src/*.java" to="out/*.class"/>

  <target name="single">
    <map><mapper refid="classes"/></map>
    <map><flattenmapper/></map>
    <map><mapper type="merge" to="all"/></map>
    <map><globmapper from="doc/*.txt" to="*.md" casesensitive="false" handledirsep="true"/></map>
    <map><regexpmapper from="(\w+)/(\w+)\.(x)?" to="\2\3-\1\\" handledirsep="true"/></map>
    <map><packagemapper from="src/*.java" to="TEST-*.xml"/></map>
    <map><unpackagemapper from="doc\*.TXT" to="*"/></map>
    <map><cutdirsmapper dirs="2"/></map>
    <map><filtermapper><containsregex pattern="\\" replace="/"/></filtermapper></map>
  </target>

  <target name="combined">
    <map><mapper><mapper refid="classes"/><identitymapper/></mapper></map>
    <map><firstmatchmapper><mapper refid="classes"/><mergemapper to="other"/></firstmatchmapper></map>
    <map>
      <chainedmapper>
        <cutdirsmapper dirs="1"/>
        <compositemapper><globmapper from="*" to="*.1"/><globmapper from="*" to="*.2"/></compositemapper>
      </chainedmapper>
    </map>
  </target>

  <target name="two"><map><identitymapper/><flattenmapper/></map></target>
</project>
