<project xmlns:ex="antlib:org.example" xmlns:own="urn:own">
  <target name="automatic"><ex:twice text="found by its namespace"/></target>
  <target name="explicit">
    <typedef resource="org/example/antlib.xml" uri="urn:own" classpath="lib"/>
    <own:twice text="in a namespace"/>
    <taskdef uri="antlib:org.example" classpath="lib"/>
    <ex:once text="by its URI"/>
    <typedef file="lib/org/example/antlib.xml"/>
    <twice text="in none"/>
    <warn>preset</warn>
  </target>
  <target name="broken"><typedef file="broken.xml"/></target>
</project>
