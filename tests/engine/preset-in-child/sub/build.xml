<project name="sub" default="all">
  <property name="v" value="sub"/>
  <target name="all">
    <block><echo>own: ${v} ${l}</echo></block>
    <join/>
    <copied/>
    <echo>seen: ${seen}</echo>
    <pathconvert><file file="beside-project"/><file name="in-working-directory"/></pathconvert>
  </target>
</project>
