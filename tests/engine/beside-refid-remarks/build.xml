<project>
  <fileset id="files" dir="." includes="build.xml"/>
  <resourcecount><fileset refid="files" erroronmissingdir="false"/></resourcecount>
  <resourcecount><fileset dir="."><filename refid="other" name="build.xml"/></fileset></resourcecount>
</project>
