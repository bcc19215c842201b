<project>
  <target name="get">
    <get src="${site}/page" dest="page" usetimestamp="true" verbose="true"/>
    <get src="${site}/page" dest="page" usetimestamp="true"/>
    <get src="${site}/page" dest="page" skipexisting="true"/>
    <get src="${site}/moved" dest="." username="me" password="secret"/>
    <get src="${site}/private" dest="." username="me" password="secret" quiet="true"/>
    <get src="${site}/packed" dest="." trygzipencoding="true" quiet="true"/>
    <get src="${site}/missing" dest="page" ignoreerrors="true" retries="2"/>
    <get src="${site}/missing" dest="page" retries="1"/>
  </target>
</project>
