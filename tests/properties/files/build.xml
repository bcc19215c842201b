<project default="show">
  <target name="show">
    <property file="a.properties"/>
    <property file="absent.properties"/>
    <echo>[${colon}] [${bare}] [${space}] [${esc aped=key}] [${joined}] [${latin}] [${forward}] [${uses}]</echo>
    <property file="a.properties" prefix="p"/>
    <property file="a.properties" prefix="q." prefixValues="true"/>
    <echo>${p.uses} ${q.uses} ${q.forward}</echo>
    <property file="form.xml"/>
    <property resource="a.properties" classpath="." prefix="r"/>
    <property resource="absent.properties"/>
    <property url="file:${basedir}/a.properties" prefix="u"/>
    <property environment="env"/>
    <property name="place" location="d/../e/f" relative="true" basedir="g"/>
    <echo>${xml.key} ${r.colon} ${u.colon} ${env.WORD} ${place}</echo>
    <loadproperties srcfile="a.properties" encoding="ISO-8859-1" prefix="l">
      <filterchain><linecontains><contains value="lat"/></linecontains></filterchain>
    </loadproperties>
    <echo>${l.latin} ${l.later} ${l.colon}</echo>
  </target>
  <target name="loop"><property file="loop.properties"/></target>
</project>
