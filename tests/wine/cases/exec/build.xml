<project>
  <exec executable="probe">
    <arg value="a b"/><arg value=""/><arg value='q"r'/><arg value='"x y"'/><arg value='a "b c" d'/>
    <arg value="t\"/><arg value="t u\"/><arg value="a&amp;b"/><arg value="%OS%"/><arg value="é€"/><arg path="a:b"/>
  </exec>
  <exec executable="show.bat"><arg value="a b"/><arg value="plain"/><arg value="k=v"/></exec>
  <exec executable="${basedir}/show.cmd"><arg value="a &amp; b"/></exec>
  <exec executable="show" failifexecutionfails="false"/>
  <exec executable="show" vmlauncher="false"><arg value="a b"/></exec>
  <exec executable="cmd"><arg value="/c"/><arg value='echo "a b" c'/></exec>
  <exec executable="cmd" outputproperty="two"><arg line="/c echo a&amp; echo b"/></exec><length string="${two}"/>
  <exec executable="cmd" output="two.txt"><arg line="/c echo a&amp; echo b"/></exec>
  <exec executable="cmd" output="NUL"><arg line="/c echo lost"/></exec>
  <exec executable="cmd" newenvironment="true"><env key="A" value="1"/><arg line="/c echo %A% %SystemRoot%"/></exec>
  <exec executable="cmd"><env key="path" value="C:\given"/><arg line="/c echo %PATH%"/></exec>
  <exec executable="cmd"><arg line="/c exit 300"/></exec>
  <exec executable="probe" osfamily="unix"/>
  <apply executable="probe" relative="true"><fileset dir="." includes="*.bat"/></apply>
  <chmod file="show.bat" perm="a-w"/>
  <fail status="7">the end</fail>
</project>
