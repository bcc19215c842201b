<project>
  <echo file="d/a.txt">a</echo>
  <copy file="d/a.txt" tofile="b.txt" encoding="" outputencoding=""/>
  <jar destfile="a.jar" manifestencoding="">
    <zipfileset dir="d" encoding=""/>
    <service type="Plugin" provider=""/>
  </jar>
  <length><zipentry archive="a.jar" name="META-INF/services/Plugin"/></length>
</project>
