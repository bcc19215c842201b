<project name="native2ascii">
  <taskdef name="trycatch" classname="net.sf.antcontrib.logic.TryCatchTask"/>
  <macrodef name="refused">
    <element name="task" implicit="true"/>
    <sequential>
      <local name="why"/>
      <trycatch property="why"><try><task/></try><catch/></trycatch>
      <echo>${why}</echo>
    </sequential>
  </macrodef>

  <native2ascii src="in" dest="out/plain" encoding="UTF-8"/>
  <native2ascii src="in" dest="out/plain"/>
  <native2ascii src="in" dest="out/ext" ext=".j" encoding="ISO-8859-1" excludes="escaped.*"/>
  <native2ascii src="in" dest="out/reverse" includes="escaped.*" reverse="true" encoding="ISO-8859-1"/>
  <native2ascii dest="out/mapped" ext=".unused" implementation="builtin">
    <include name="in/d.x/*"/>
    <arg value="-unused" implementation="sun"/>
    <implementationclasspath path="unused"/>
    <compositemapper><flattenmapper/><mergemapper to="second"/></compositemapper>
  </native2ascii>

  <refused><native2ascii src="in"/></refused>
  <refused><native2ascii src="in" dest="in"/></refused>
  <refused><native2ascii src="missing" dest="out"/></refused>
  <refused><native2ascii src="in" dest="build.xml" includes="d.x/*"/></refused>
  <refused><native2ascii src="in" dest="build.xml" includes="empty"/></refused>
  <refused>
    <native2ascii src="in" dest="in" includes="empty">
      <compositemapper><identitymapper/><mergemapper to="second"/></compositemapper>
    </native2ascii>
  </refused>
</project>
