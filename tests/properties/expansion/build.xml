<project>
  <property name="key" value="value"/>
  <property name="b" value="x"/>
  <property name="ax" value="never reached"/>
  <property name="a$${b" value="odd name"/>
  <property name="early" value="${late}"/>
  <property name="late" value="set"/>
  <target name="escapes">
    <echo>$${key}=${key} [$] [$$] [$$$] [$$$$] [$x] [x$] [$$${key}] [$é]</echo>
    <echo>${unset} ${} ${early} ${KEY}</echo>
  </target>
  <target name="braces"><echo>${a${b}} ${key}} {${key}</echo></target>
  <target name="unclosed"><echo message="before ${key"/></target>
</project>
