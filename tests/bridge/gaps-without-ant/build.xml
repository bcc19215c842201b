<project>
  <target name="formatter"><junit><formatter classname="Mine"/><test name="A"/></junit></target>
  <target name="failure"><junit><test name="A"><formatter type="failure"/></test></junit></target>
  <target name="permissions"><java classname="A"><permissions/></java></target>
  <target name="handler"><input><handler classname="Mine"/></input></target>
  <target name="mapper"><pathconvert><path/><mapper classname="Mine"/></pathconvert></target>
  <target name="secure">
    <input message="Password" addproperty="password">
      <handler classname="org.apache.tools.ant.input.SecureInputHandler"/>
    </input>
    <echo>${password}</echo>
  </target>
</project>
