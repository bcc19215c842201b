<antlib xmlns:here="ant:current">
  <macrodef name="once">
    <attribute name="text"/>
    <sequential><echo>@{text}</echo></sequential>
  </macrodef>
  <macrodef name="twice">
    <attribute name="text"/>
    <sequential><here:once text="@{text}"/><here:once text="@{text}"/></sequential>
  </macrodef>
  <presetdef name="warn"><echo level="warning"/></presetdef>
</antlib>
