<antlib>
  <componentdef name="even" classname="Parts$Even"/>
  <typedef name="brief" classname="Parts$Brief"/>
  <typedef name="upper" classname="Parts$Upper"/>
  <typedef name="backwards" classname="Parts$Reverse"/>
  <typedef name="motto" classname="Parts$Motto"/>
  <typedef name="longest" classname="Parts$Longest"/>
  <typedef name="shout" classname="Parts$Shout"/>
</antlib>
