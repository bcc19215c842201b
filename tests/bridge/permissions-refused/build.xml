<project>
  <java classname="com.sun.tools.javac.Main" failonerror="true">
    <permissions><revoke class="java.util.PropertyPermission" name="os.name"/></permissions>
  </java>
</project>
