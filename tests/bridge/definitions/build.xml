<project name="definitions">
  <target name="missing">
    <taskdef file="none.properties"/>
    <taskdef resource="none/antlib.xml"/>
    <taskdef resource="quiet" onerror="ignore"/>
    <taskdef name="reported" classname="Absent" onerror="report"/>
    <taskdef name="ignored" classname="Absent" onerror="ignore"/>
    <condition property="found" else="no"><typefound name="ignored"/></condition>
    <condition property="echo"><typefound name="echo"/></condition>
    <echo>${found} ${echo}</echo>
    <ignored/>
  </target>
  <target name="native">
    <taskdef name="say" classname="org.apache.tools.ant.taskdefs.Echo"/>
    <typedef name="these" classname="org.apache.tools.ant.types.FileSet"/>
    <pathconvert><these dir="." includes="*.xml"/></pathconvert>
    <say>natively</say>
  </target>
  <target name="class"><typedef name="a" classname="Absent" classpath=".:nowhere"/></target>
  <target name="failall"><taskdef resource="none" onerror="failall"/></target>
  <target name="both"><taskdef name="a" file="b"/></target>
  <target name="loader"><path id="p"/><taskdef name="a" classname="A" loaderref="p"/></target>
  <target name="misspelt"><xlst/></target>
</project>
