<project name="demo" default="compile">
  <macrodef name="greet">
    <attribute name="who"/>
    <sequential><echo mesage="Hello, @{who}"/></sequential>
  </macrodef>
  <macrodef name="forever"><sequential><forever/></sequential></macrodef>
  <target name="compile"><mkdri dir="out"/></target>
  <target name="calls"><antcall target="greets"/></target>
  <target name="greets"><greet who="you"/></target>
  <target name="recurses"><forever/></target>
</project>
