<project name="demo">
  <mkdir dir="classes"/>
  <javac srcdir="src" destdir="classes" includeantruntime="true"/>
  <taskdef name="script-like" classname="ScriptLike" classpath="classes"/>
  <typedef name="talking" classname="Talking" classpath="classes"/>
  <macrodef name="greet">
    <attribute name="whom"/>
    <sequential><echo>Hello, @{whom}</echo></sequential>
  </macrodef>
  <path id="growing" location="first"/>

  <script-like/>
  <echo>${toString:growing}</echo>
  <condition property="talked"><talking/></condition>
</project>
