<project>
  <echoproperties prefix="p."/>
</project>
