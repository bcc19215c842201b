<project>
  <macrodef name="after">
    <attribute name="property"/>
    <sequential><waitfor checkevery="5"><isset property="@{property}"/></waitfor></sequential>
  </macrodef>

  <target name="together">
    <parallel>
      <sequential>
        <local name="own"/><property name="own" value="left"/><property name="ping" value=""/>
        <after property="pong"/><echo>${own}</echo>
      </sequential>
      <sequential>
        <local name="own"/><after property="ping"/><property name="own" value="right"/>
        <echo>${own}</echo><property name="pong" value=""/>
      </sequential>
      <daemons><sleep hours="1"/></daemons>
    </parallel>
    <parallel threadcount="1"><echo>1</echo><echo>2</echo><echo>3</echo></parallel>
  </target>

  <target name="one-fails"><parallel threadcount="1"><fail>first</fail><echo>still runs</echo></parallel></target>
  <target name="late">
    <parallel timeout="100"><sequential><sleep hours="1"/><echo>never</echo></sequential></parallel>
  </target>
  <target name="any"><parallel failonany="true"><sleep hours="1"/><fail>enough</fail></parallel></target>
  <target name="two-fail"><parallel><fail>first</fail><fail status="4">second</fail></parallel></target>
</project>
