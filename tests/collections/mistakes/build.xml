<project>
  <path id="loop"><path refid="loop"/></path>
  <target name="no-dir"><resourcecount><fileset dir="none"/></resourcecount></target>
  <target name="no-list"><resourcecount><fileset dir="." includesfile="none"/></resourcecount></target>
  <target name="no-file"><resourcecount><path><string value="a"/></path></resourcecount></target>
  <target name="alone"><resourcecount><intersect><path/></intersect></resourcecount></target>
  <target name="loop"><pathconvert refid="loop"/></target>
</project>
