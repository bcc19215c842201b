<project>
  <target name="dates">
    <touch file="file" datetime="Mai 2001" pattern="MMMM yyyy"/>
    <condition property="same">
      <islastmodified datetime="Mai 2001" pattern="MMMM yyyy"><file file="file"/></islastmodified>
    </condition>
    <echo message="${same}"/>
  </target>
</project>
