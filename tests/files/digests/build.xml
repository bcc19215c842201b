<project>
  <target name="sums">
    <echo file="abc" message="abc"/>
    <checksum file="abc" algorithm="MD2" property="md2"/>
    <checksum file="abc" algorithm="SHA-512/256" property="sha2"/>
    <checksum file="abc" algorithm="sha3-256" property="sha3"/>
    <echo message="${md2}${line.separator}${sha2}${line.separator}${sha3}"/>
  </target>
</project>
