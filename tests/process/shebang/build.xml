<project>
  <presetdef name="try"><exec failifexecutionfails="false" discarderror="true"/></presetdef>
  <try executable="./crlf"/>
  <try executable="./crlf"/>
  <try executable="./through-env"/>
  <try executable="./no-interpreter"/>
  <try executable="./failing"/>
</project>
