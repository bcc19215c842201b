<project>
  <macrodef name="show">
    <attribute name="text"/>
    <element name="filters" implicit="true"/>
    <sequential>
      <local name="result"/>
      <loadresource property="result">
        <string value="@{text}"/>
        <filterchain>
          <filters/>
          <replacestring byline="false" from="&#10;" to="\n"/>
          <replacestring byline="false" from="&#13;" to="\r"/>
          <replacestring byline="false" from="&#9;" to="\t"/>
        </filterchain>
      </loadresource>
      <echo>[${result}]</echo>
    </sequential>
  </macrodef>
  <property name="five" value="one&#10;two&#13;&#10;three&#13;four&#10;five"/>
  <property name="own" value="org.apache.tools.ant.filters"/>

  <target name="lines">
    <show text="${five}"><headfilter lines="2" skip="1"/></show>
    <show text="${five}"><tailfilter lines="2" skip="1"/></show>
    <show text="${five}"><tailfilter lines="-1" skip="3"/></show>
    <show text="${five}"><prefixlines prefix="("/><suffixlines suffix=")"/></show>
    <show text="b&#10;a&#10;b&#10;B&#10;"><sortfilter reverse="true"/><uniqfilter/></show>
    <show text="${five}"><linecontains><contains value="o"/><contains value="e"/></linecontains></show>
    <show text="${five}">
      <linecontains matchany="true" negate="true"><contains value="n"/><contains value="w"/></linecontains>
    </show>
    <show text="${five}"><linecontainsregexp regexp="^[OF].*E$$" casesensitive="false"/></show>
    <show text="#a&#10; #b&#10;;c&#10;">
      <striplinecomments><comment value="#"/><comment>;</comment></striplinecomments>
    </show>
  </target>

  <target name="characters">
    <show text="${five}"><striplinebreaks/><deletecharacters chars="eo"/></show>
    <show text="a&#9;é😀"><tabstospaces tablength="2"/><escapeunicode/></show>
    <show text="\u00e9 \\u00e9 \u0"><native2asciifilter reverse="true"/></show>
    <show text='a /* b */ "// \" c" // d&#10;e'><stripjavacomments/></show>
    <show text="a&#9;b&#13;&#13;&#10;c"><fixcrlf eol="dos" tab="remove" tablength="4"/></show>
  </target>

  <target name="tokens">
    <show text=" a,b  c"><tokenfilter delimoutput="\t"><stringtokenizer delims=" ,"/></tokenfilter></show>
    <show text="a b">
      <tokenfilter><stringtokenizer delimsaretokens="true"/><replaceregex pattern=".+" replace="(\0)"/></tokenfilter>
    </show>
    <show text=" a &#10; &#10;b"><trim/><ignoreblank/></show>
    <show text="${five}"><tokenfilter><containsstring contains="t"/></tokenfilter></show>
    <show text="${five}"><containsregex pattern="F(.)" replace="\1\1" flags="i"/></show>
    <show text="${five}"><tokenfilter><filetokenizer/><replaceregex pattern="w.*f" flags="s"/></tokenfilter></show>
  </target>

  <target name="values">
    <echo file="tokens.properties">b=from a file</echo>
    <show text="{a} {b} {c} {{a}}">
      <replacetokens begintoken="{" endtoken="}" propertiesresource="tokens.properties">
        <token key="a" value="{b}"/>
      </replacetokens>
    </show>
    <echo file="template">$${own} $${ant.java.version}</echo>
    <show text=" and ">
      <concatfilter prepend="template" append="tokens.properties"/>
      <expandproperties><propertyset><propertyref name="own"/></propertyset></expandproperties>
    </show>
  </target>

  <target name="classes">
    <show text="${five}">
      <filterreader classname="${own}.HeadFilter"><param name="lines" value="2"/></filterreader>
      <filterreader classname="${own}.LineContainsRegExp"><param type="regexp" value="w"/></filterreader>
      <filterreader classname="${own}.PrefixLines"><param name="prefix" value="%n@"/></filterreader>
      <filterreader classname="${own}.ReplaceTokens">
        <param type="tokenchar" name="begintoken" value="%"/>
        <param type="token" name="n" value="2: "/>
      </filterreader>
    </show>
  </target>
</project>
