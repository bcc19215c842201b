<project default="all">
  <target name="all">
    <checksum file="src/a.txt" algorithm="SHA-256" format="MD5SUM"/>
    <checksum file="src/a.txt" algorithm="sha" property="sum"/>
    <checksum todir="sums" pattern="{0} '{1}' {2} {3}" totalproperty="total">
      <fileset dir="src" includes="**/*.txt"/>
    </checksum>
    <checksum file="src/a.txt" algorithm="SHA-256" format="MD5SUM" verifyproperty="same"/>
    <checksum file="src/a.txt" property="0" verifyproperty="other"/>
    <condition property="recorded" else="no"><checksum file="src/deep/b.txt"/></condition>
    <echo>${sum} ${total} ${same} ${other} ${recorded}</echo>
  </target>
</project>
