<project name="built-in">
  <property name="greeting" value="hello"/>
  <echo file="in/list.xml"><![CDATA[<list><item>a</item><item>b</item></list>]]></echo>
  <echo file="in/skipped.xml"><![CDATA[<list/>]]></echo>
  <echo file="list.xsl"><![CDATA[<stylesheet version="1.0" xmlns="http://www.w3.org/1999/XSL/Transform">
    <output method="text"/><param name="word"/>
    <template match="item"><value-of select="concat($word, ' ', ., '&#10;')"/></template>
  </stylesheet>]]></echo>
  <fileset id="lists" dir="in" includes="*.xml"><not><filename name="skip*"/></not></fileset>
  <mapper id="to.text" type="glob" from="*.xml" to="*.txt"/>

  <xslt destdir="out" style="list.xsl" useimplicitfileset="false">
    <fileset refid="lists"/>
    <mapper refid="to.text"/>
    <param name="word" expression="${greeting}"/>
  </xslt>
  <xmlvalidate lenient="true"><fileset refid="lists"/></xmlvalidate>
  <echoxml file="out/echoed.xml"><note to="${greeting}"/></echoxml>
  <condition property="has"><hasmethod classname="java.lang.String" method="trim"/></condition>
  <echo>${has}</echo>

  <target name="broken"><xslt in="in/list.xml" out="out/x"/></target>
</project>
