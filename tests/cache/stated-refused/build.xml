<project name="demo" xmlns:rant="urn:rant">
  <target name="failures">
    <exec executable="false" rant:inputs=""/>
    <exec executable="sleep" timeout="50" rant:inputs=""><arg value="20"/></exec>
    <exec executable="./absent" failifexecutionfails="false" rant:inputs=""/>
  </target>

  <target name="unkeyed">
    <exec executable="true" spawn="true" rant:inputs=""/>
    <exec executable="true" output="log" append="true" rant:inputs=""/>
    <exec executable="true" rant:inputs="scr"/>
    <exec executable="true" rant:outputs="${unset}"/>
    <exec executable="true" rant:inputsref="nothing"/>
    <exec executable="true" rant:inputs="src/a.txt" rant:outputs="src"/>
    <exec executable="true" rant:outputs="."/>
    <apply executable="echo" relative="true" rant:inputs="">
      <fileset dir="src"><modified/></fileset>
    </apply>
    <exec executable="sh" rant:inputs="src"><arg line="-c 'echo more >> src/a.txt'"/></exec>
  </target>

  <target name="slips">
    <exec executable="true" rant:input="src" rant:outputs=""/>
    <exec executable="true" xmlns:rant="antlib:rant" rant:inputs="src"/>
    <exec executable="true"><arg value="a" rant:inputs="src"/></exec>
    <macrodef name="nothing"><sequential/></macrodef>
    <nothing rant:inputs="src"/>
    <sequential rant:inputs="src"/>
  </target>
</project>
