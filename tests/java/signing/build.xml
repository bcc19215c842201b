<project>
  <presetdef name="sign"><signjar alias="me" storepass="hush-hush" keystore="keys" taskname="signjar"/></presetdef>
  <target name="sign">
    <genkey alias="me" storepass="hush-hush" keystore="keys" keyalg="RSA" keysize="2048" validity="400">
      <dname><param name="CN" value="Doe, Jane"/><param name="O" value="Example"/></dname>
    </genkey>
    <mkdir dir="signed"/>
    <sign destdir="signed" preservelastmodified="true"><fileset dir="." includes="*.jar"/><globmapper from="*" to="s-*"/></sign>
    <sign jar="plain.jar" signedjar="signed/s-plain.jar"/>
    <sign jar="signed/s-plain.jar" lazy="true"/>
    <verifyjar jar="signed/s-plain.jar" keystore="keys" storepass="hush-hush"/>
  </target>
  <target name="unsigned"><verifyjar jar="plain.jar"/></target>
  <target name="password"><sign jar="plain.jar" storepass="wrong"/></target>
  <target name="nameless"><signjar jar="plain.jar"/></target>
</project>
