<project>
  <macrodef name="optional">
    <attribute name="taskname" default="default"/>
    <sequential><echo>@{taskname}</echo></sequential>
  </macrodef>
  <macrodef name="required">
    <attribute name="TaskName"/>
    <sequential/>
  </macrodef>
  <optional taskname="given"/>
  <required taskname="given"/>
</project>
