<project>
  <path id="path" path="classes:/usr/share/java/junit4.jar:/usr/share/java/hamcrest.jar"/>
  <target name="reports">
    <junit fork="true" showoutput="true" printsummary="true" failureproperty="failed">
      <classpath refid="path"/>
      <sysproperty key="word" value="given"/>
      <formatter type="brief" usefile="false"/>
      <formatter type="plain"/>
      <formatter type="xml"/>
      <test name="demo.Modern" outfile="report"/>
      <test name="demo.Lost" methods="testExit"/>
      <test name="demo.Absent" if="never"/>
    </junit>
    <echo>${failed}</echo>
  </target>
  <target name="shared">
    <junit printsummary="true">
      <classpath refid="path"/>
      <test name="demo.Classic"/>
      <test name="demo.Classic"/>
      <test name="demo.Absent"/>
    </junit>
    <junit fork="true" forkmode="once" printsummary="true" haltonfailure="true">
      <classpath refid="path"/>
      <batchtest><fileset dir="src" excludes="**/Lost.java"/></batchtest>
    </junit>
  </target>
  <target name="hang">
    <junit fork="true" timeout="500" haltonerror="true">
      <classpath refid="path"/>
      <test name="demo.Lost" methods="testHang"/>
    </junit>
  </target>
</project>
