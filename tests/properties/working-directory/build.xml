<project>
  <property environment="env"/>
  <echo>${env.PWD}</echo>
</project>
