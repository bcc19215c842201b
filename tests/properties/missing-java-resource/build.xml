<project>
  <loadproperties><javaresource name="missing.properties"/></loadproperties>
</project>
