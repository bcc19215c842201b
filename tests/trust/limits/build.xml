<project>
  <macrodef name="again"><sequential><again/></sequential></macrodef>
  <macrodef name="double">
    <attribute name="text"/>
    <sequential><double text="@{text}@{text}@{text}@{text}@{text}@{text}@{text}@{text}@{text}@{text}@{text}@{text}@{text}@{text}@{text}@{text}@{text}@{text}@{text}@{text}"/></sequential>
  </macrodef>
  <target name="macro"><again/></target>
  <target name="ping"><antcall target="pong"/></target>
  <target name="pong"><antcall target="ping"/></target>
  <target name="value"><double text="x"/></target>
  <target name="file"><loadfile property="p" srcfile="huge"/></target>
  <target name="regex">
    <condition property="p"><matches string="aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa!" pattern="^(a|aa?)+\1$"/></condition>
  </target>
</project>
