<project>
  <!-- Wine spells it PATH where Windows has Path, so Mixed_Case stands in for that. -->
  <property environment="env"/>
  <echo>${env.Mixed_Case} ${env.MIXED_CASE} ${env.Path} ${env.PATH}</echo>
  <exec executable="cmd"><env key="MIXED_CASE" value="replaced"/><arg line="/c set mixed"/></exec>
  <exec executable="cmd"><env key="Path" path="bin:${env.PATH}"/><arg line="/c echo %Path%"/></exec>
  <mkdir dir="bin"/><echo file="bin/tool.bat">@echo found</echo>
  <exec executable="tool.bat" resolveexecutable="true" searchpath="true"><env key="Path" path="bin"/></exec>
  <available file="cmd.exe" filepath="${env.PATH}" property="found"/><echo>${found}</echo>
</project>
