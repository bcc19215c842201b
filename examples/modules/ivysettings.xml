<ivysettings>
  <settings defaultResolver="system"/>
  <caches defaultCacheDir="${build}/ivy-cache" useOrigin="true"/>
  <resolvers>
    <filesystem name="modules" checksums="" checkmodified="true">
      <ivy pattern="${build}/repository/[module]/ivy-[revision].xml"/>
      <artifact pattern="${build}/repository/[module]/[artifact]-[revision].[ext]"/>
    </filesystem>
    <filesystem name="system" checksums="">
      <artifact pattern="${jars}/[artifact].[ext]"/>
    </filesystem>
  </resolvers>
  <modules>
    <module organisation="shop" resolver="modules"/>
  </modules>
</ivysettings>
