<project>
  <!-- How much newer a source must be to count as newer. -->
  <macrodef name="newer">
    <attribute name="by"/>
    <sequential>
      <local name="current"/>
      <touch file="@{by}/from/a" millis="160000000@{by}" mkdirs="true" verbose="false"/>
      <touch file="@{by}/to/a" millis="1600000000000" mkdirs="true" verbose="false"/>
      <uptodate property="current" srcfile="@{by}/from/a" targetfile="@{by}/to/a"/><echo>@{by} ${current}</echo>
      <pathconvert><fileset dir="@{by}/from"><date millis="1600000000000"/></fileset></pathconvert>
      <pathconvert><fileset dir="@{by}/from"><depend targetdir="@{by}/to"/></fileset></pathconvert>
      <pathconvert><fileset dir="@{by}/from"><different targetdir="@{by}/to" ignorefiletimes="false"/></fileset></pathconvert>
      <copy todir="@{by}/to"><fileset dir="@{by}/from"/></copy>
    </sequential>
  </macrodef>
  <newer by="0001"/><newer by="0002"/><newer by="0900"/><newer by="1500"/><newer by="2500"/>
</project>
