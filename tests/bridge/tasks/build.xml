<project name="tasks" xmlns:if="ant:if">
  <mkdir dir="classes"/>
  <javac srcdir="src" destdir="classes" includeantruntime="true"/>
  <taskdef name="probe" classname="Probe" classpath="classes" loaderref="own"/>
  <taskdef name="twice" classname="Twice" loaderref="own"/>
  <macrodef name="greet">
    <attribute name="who"/>
    <sequential><echo>hello @{who}</echo></sequential>
  </macrodef>

  <target name="state">
    <local name="near"/>
    <property name="near" value="here"/>
    <property name="fixed" value="first"/>
    <property name="loose" value="first"/>
    <probe action="properties"/>
    <echo>${near.too} ${fixed} ${loose}</echo>
    <path id="given.path"><pathelement location="${near}"/><fileset dir="src" includes="T*"/></path>
    <probe action="references"/>
    <pathconvert refid="made.path" pathsep=" "/>
    <available property="found" classname="Nothing" classpathref="made.path"/>
    <copy todir="copied"><fileset refid="made.set"/></copy>
    <echo>${toString:made.set}</echo>
    <probe action="print" taskname="renamed"/>
  </target>

  <target name="nesting">
    <presetdef name="count"><probe action="count"/></presetdef>
    <twice>
      <greet who="${ant.project.name}"/>
      <echo if:set="counted">counted before</echo>
      <count/>
    </twice>
    <probe action="target"/>
    <probe action="define"/>
    <again action="count"/>
    <parallel><probe action="define"/><probe action="define"/></parallel>
  </target>
  <target name="first"><echo>first</echo></target>
  <target name="called" depends="first"><echo>called</echo></target>

  <target name="isolated">
    <antcall target="child"/>
    <echo>${counted}</echo>
  </target>
  <target name="child"><probe action="count"/></target>

  <target name="throws"><probe action="nonsense"/></target>
  <target name="attribute"><probe colour="red"/></target>
  <target name="inner">
    <twice>
      <fail message="from inside" status="4"/>
    </twice>
  </target>
</project>
