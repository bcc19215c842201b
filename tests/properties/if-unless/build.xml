<project default="all" xmlns:if="ant:if" xmlns:unless="ant:unless">
  <target name="if-name" if="v"><echo>if name</echo></target>
  <target name="if-value" if="${v}"><echo>if value</echo></target>
  <target name="unless-name" unless="v"><echo>unless name</echo></target>
  <target name="unless-value" unless="${v}"><echo>unless value</echo></target>
  <target name="all" depends="if-name,if-value,unless-name,unless-value">
    <fileset id="files" dir="."><include name="*.xml" if="${v}"/><include name="none"/></fileset>
    <path id="path"><pathelement location="a" if:set="v"/><pathelement location="b" unless:true="${v}"/></path>
    <echo>[${toString:files}] [${toString:path}]</echo>
    <echo if:blank="${v}">blank</echo>
  </target>
  <target name="child"><antcall target="all"><param name="v" value="no"/></antcall></target>
  <target name="stop"><fail unless="${v}"/><fail if="${v}" unless="w" status="4"/></target>
</project>
