<project default="get">
  <target name="get">
    <get src="${url}" dest="page" quiet="true" retries="1"/>
    <loadfile property="page" srcfile="page"/>
    <echo message="${page}"/>
  </target>

  <target name="knock">
    <fail><condition><not><socket server="127.0.0.1" port="${port}"/></not></condition></fail>
  </target>
</project>
