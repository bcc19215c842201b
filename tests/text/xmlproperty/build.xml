<project>
  <property name="shop.owner" value="old"/>
  <xmlproperty file="plain.xml"/>
  <xmlproperty prefix="flat" keeproot="false" collapseattributes="true" delimiter=";"><file file="plain.xml"/></xmlproperty>
  <xmlproperty file="absent.xml"/>
  <xmlproperty file="semantic.xml" keeproot="false" semanticattributes="true" rootdirectory="/root"/>
  <echo>${toString:all}</echo>
  <xmlproperty file="semantic.xml" semanticattributes="true" includesemanticattribute="true"/>
  <echoproperties regex="^(shop|flat|settings|version|out|again|libs|all)" format="xml"/>
</project>
