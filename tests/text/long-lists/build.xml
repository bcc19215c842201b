<project>
  <target name="load">
    <xmlproperty file="list.xml" semanticattributes="true"/>
    <length string="${list.item}" property="length"/>
    <echo message="${list.early} ${length}"/>
  </target>
</project>
