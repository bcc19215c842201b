<project>
  <target name="edit">
    <propertyfile file="app.properties" comment="Generated">
      <entry key="name" value="é€ :=#!\ x"/>
      <entry key="gone" operation="del"/>
      <entry key="count" type="int" operation="-" value="10"/>
      <entry key="due" type="date" operation="+" value="1" unit="month"/>
      <entry key="twice" default="unused"/>
      <entry key="a key" value=" v "/>
      <entry key="large" type="int" value="12345"/>
      <entry key="padded" type="int" default="0013" operation="+" pattern="0000"/>
      <entry key="first" default="default" value="value"/>
      <entry key="dots" default="" operation="+" value="."/>
    </propertyfile>
    <propertyfile file="dos.properties"><entry key="b" value="2"/></propertyfile>
  </target>
  <target name="plain"><propertyfile file="app.properties" jdkproperties="true" comment="one&#10;two"/></target>
  <target name="count"><buildnumber/><echo>${build.number}</echo></target>
  <target name="valueless"><propertyfile file="dos.properties"><entry key="a"/></propertyfile></target>
  <target name="subtract"><propertyfile file="dos.properties"><entry key="a" value="1" operation="-"/></propertyfile></target>
  <target name="uncountable"><echo file="odd">build.number=x</echo><buildnumber file="odd"/></target>
</project>
