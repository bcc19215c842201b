<project>
  <target name="copy"><copy file="source" tofile="out/copy" overwrite="true"/></target>
  <target name="delete"><delete dir="links"/></target>
</project>
