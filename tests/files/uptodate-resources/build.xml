<project>
  <target name="missing"><uptodate property="p" targetfile="none"><srcresources><fileset dir="absent"/></srcresources></uptodate></target>
  <target name="empty"><uptodate property="p" targetfile="none"><srcresources><fileset dir="." includes="zz"/></srcresources></uptodate></target>
  <target name="unread"><uptodate property="p" targetfile="none"><srcfiles dir="absent"/></uptodate></target>
</project>
