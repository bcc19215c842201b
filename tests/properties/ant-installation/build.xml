<project>
  <available property="jar" file="${ant.core.lib}" type="file"/>
  <available property="lib" file="${ant.library.dir}/ant.jar"/>
  <available property="home" file="${ant.home}/lib" type="dir"/>
  <echo>${jar} ${lib} ${home}</echo>
</project>
