<project name="beside-refid">
  <macrodef name="list">
    <attribute name="as"/>
    <element name="resources" implicit="true"/>
    <sequential>
      <local name="names"/>
      <pathconvert property="names" pathsep=" ">
        <sort><union><resources/></union></sort>
        <flattenmapper/>
      </pathconvert>
      <echo>@{as}: ${names}.</echo>
    </sequential>
  </macrodef>

  <echo file="d/a.txt">a</echo>
  <echo file="d/b.txt">b</echo>
  <fileset id="files" dir="d"/>
  <fileset id="missing" dir="missing"/>
  <fileset id="maybe" dir="missing" erroronmissingdir="false"/>

  <target name="selector">
    <selector id="a"><filename name="a.txt"/></selector>
    <selector id="never" if="unset"><filename name="a.txt"/></selector>
    <selector id="second" refid="a" if="unset"/>
    <list as="if"><fileset dir="d"><selector refid="a" if="ant.version"/></fileset></list>
    <list as="if not"><fileset dir="d"><selector if="unset" refid="a"/></fileset></list>
    <list as="unless"><fileset dir="d"><selector refid="a" unless="ant.version"/></fileset></list>
    <list as="on both"><fileset dir="d"><selector refid="never" if="ant.version"/></fileset></list>
    <list as="on the target"><fileset dir="d"><selector refid="never"/></fileset></list>
    <list as="in between"><fileset dir="d"><selector refid="second"/></fileset></list>
    <list as="with and without">
      <fileset dir="d"><or><selector refid="a" if="unset"/><selector refid="a"/></or></fileset>
    </list>
    <condition property="a" else="false">
      <isfileselected id="is-a" file="d/a.txt" basedir="d"><selector refid="a"/></isfileselected>
    </condition>
    <condition property="b" else="false"><isfileselected refid="is-a" file="d/b.txt" basedir="d"/></condition>
    <echo>${a} ${b}</echo>
  </target>

  <target name="majority">
    <list as="no tie">
      <restrict>
        <fileset dir="d"/>
        <majority id="most" allowtie="false"><name name="a.txt"/><name name="*.txt"/></majority>
      </restrict>
    </list>
    <list as="alone"><restrict><fileset dir="d"/><majority refid="most"/></restrict></list>
    <list as="tie"><restrict><fileset dir="d"/><majority refid="most" allowtie="true"/></restrict></list>
    <list as="no tie"><restrict><fileset dir="d"/><majority refid="most" allowtie="false"/></restrict></list>
  </target>

  <target name="filterset">
    <filterset id="deep"><filter token="a" value="@b@"/><filter token="b" value="B"/></filterset>
    <filterset id="flat" recurse="false"><filterset refid="deep"/></filterset>
    <echo file="tokens">@a@${line.separator}</echo>
    <copy file="tokens" tofile="1"><filterset refid="deep" recurse="false"/></copy>
    <copy file="tokens" tofile="2"><filterset refid="deep" onmissingfiltersfile="warn"/></copy>
    <copy file="tokens" tofile="3"><filterset refid="flat"/></copy>
    <concat><filelist dir="." files="1 2 3"/></concat>
  </target>

  <target name="sync">
    <mkdir dir="s/empty"/>
    <sync todir="s">
      <fileset dir="d"/>
      <preserveintarget id="kept" includes="empty" preserveemptydirs="true"/>
    </sync>
    <sync todir="s"><fileset dir="d"/><preserveintarget refid="kept" preserveemptydirs="true"/></sync>
    <list as="beside"><dirset dir="s" includes="*"/></list>
    <sync todir="s"><fileset dir="d"/><preserveintarget refid="kept"/></sync>
    <list as="alone"><dirset dir="s" includes="*"/></list>
  </target>

  <target name="no-effect">
    <list as="maybe"><fileset refid="maybe" erroronmissingdir="true"/></list>
    <list as="levels"><fileset maxlevelsofsymlinks="1" refid="files"/></list>
    <zipfileset id="entries" dir="d"/>
    <list as="entries"><zipfileset refid="entries" erroronmissingdir="false"/></list>
    <mappedresources id="mapped">
      <fileset dir="d" includes="a.txt"/>
      <compositemapper><mergemapper to="1"/><mergemapper to="2"/></compositemapper>
    </mappedresources>
    <list as="mapped"><mappedresources refid="mapped" enablemultiplemappings="true"/></list>
    <union id="all"><fileset dir="d"/></union>
    <list as="union"><union refid="all" cache="false"/></list>
    <regexp id="from" pattern="a"/>
    <substitution id="to" expression="S"/>
    <echo file="text">ab</echo>
    <replaceregexp file="text">
      <regexp refid="from" pattern="b"/>
      <substitution refid="to" expression="T"/>
    </replaceregexp>
    <tokens id="lines"><file file="text"/></tokens>
    <list as="tokens"><tokens refid="lines" encoding="UTF-16"/></list>
  </target>

  <target name="still-missing">
    <copy todir="out"><fileset refid="missing" erroronmissingdir="false"/></copy>
  </target>

  <target name="refid-has-no-effect">
    <list as="first"><fileset dir="d"><filename id="name" name="a.txt"/></fileset></list>
    <list as="attribute"><fileset dir="d"><filename refid="name" name="b.txt"/></fileset></list>
    <list as="first"><fileset dir="d"><and id="and"><filename name="a.txt"/></and></fileset></list>
    <list as="child"><fileset dir="d"><and refid="and"><filename name="b.txt"/></and></fileset></list>
  </target>

  <target name="refused">
    <copy todir="out"><fileset refid="files" includes="a.txt"/></copy>
  </target>
</project>
