<project>
  <target name="task"><xslt in="a.xml" out="a.txt" style="a.xsl"/></target>
  <target name="condition"><fail><condition><hasmethod classname="A" method="b"/></condition></fail></target>
  <target name="misspelt"><ecko/></target>
</project>
