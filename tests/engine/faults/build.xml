<project>
  <target name="never"><not-a-task/></target>
  <target name="attribute"><echo mesage="x"/></target>
  <target name="child"><condition property="p"><and><echo/></and></condition></target>
  <target name="text"><mkdir dir="d">some words that go on for a while</mkdir></target>
  <target name="choice"><echo level="loud"/></target>
  <target name="reference"><property name="p" refid="absent"/></target>
  <target name="kind"><fileset id="f" dir="."/><available property="p" classname="A" classpathref="f"/></target>
  <target name="loop"><path id="a"><path refid="a"/></path><echo>${toString:a}</echo></target>
  <target name="refid"><path refid="a" location="b"/></target>
  <target name="task"><echo>runs first</echo></target>
</project>
