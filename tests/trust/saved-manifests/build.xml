<project>
  <delete file="a.jar"/>
  <jar destfile="a.jar" manifest="saved"/>
  <unzip src="a.jar" dest="."/>
  <manifest file="saved" mode="update"><attribute name="Added" value="yes"/></manifest>
</project>
