<project>
  <antversion property="version"/>
  <antversion property="recent" atleast="1.10.15"/>
  <antversion property="future" atleast="1.11"/>
  <echo level="warning">${version} ${recent} ${future}</echo>
</project>
