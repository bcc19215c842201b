<project>
  <property name="os.name" value="mine"/>
  <property name="java.unheard.of" value="mine"/>
  <condition property="agree">
    <and>
      <not><equals arg1="${os.name}" arg2="mine"/></not>
      <equals arg1="${ant.java.version}" arg2="${java.specification.version}"/>
      <available file="${java.home}/lib" type="dir"/>
      <isset property="java.vm.name"/>
      <isset property="user.name"/>
    </and>
  </condition>
  <echo>${agree} ${java.unheard.of} ${user.dir} ${file.separator}${path.separator} ${colour} ${user.home}</echo>
</project>
