<project>
  <get src="${site}/page" dest="page" maxtime="1" retries="4" quiet="true"/>
</project>
