<project>
  <property environment="env"/>
  <echo>${env.PLAIN} ${env.SHARED} ${env.KNOWN} ${from.args} ${from.opts}</echo>
</project>
