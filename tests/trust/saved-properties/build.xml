<project default="all">
  <target name="all">
    <property file="saved" prefix="read"/>
    <loadproperties srcfile="saved" prefix="loaded"/>
    <echo file="text">@first@ 2</echo>
    <replace file="text" propertyfile="saved"><replacefilter token="2" property="second"/></replace>
    <copy file="text" tofile="copy" overwrite="true"><filterset filtersfile="saved"/></copy>
    <loadfile srcfile="copy" property="filtered"/>
    <echo>${read.first} ${loaded.first} ${first} ${filtered}</echo>
  </target>
  <target name="edit">
    <propertyfile file="saved"><entry key="first" type="int" operation="+" value="1"/></propertyfile>
  </target>
  <target name="load">
    <loadproperties srcfile="saved"/>
    <echo>${first}</echo>
  </target>
</project>
