<project default="all">
  <target name="all">
    <uptodate property="single" srcfile="src/a.txt" targetfile="a.out"/>
    <uptodate property="mapped" value="fresh">
      <srcfiles dir="src" includes="*.txt"/>
      <globmapper from="*.txt" to="../*.out"/>
    </uptodate>
    <echo>${single} ${mapped}</echo>
    <dependset>
      <srcfileset dir="src"/>
      <targetfileset dir="." includes="*.out"/>
    </dependset>
  </target>
</project>
