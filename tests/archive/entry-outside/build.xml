<project>
  <echo file="a">a</echo>
  <tar destfile="in.tar"><tarfileset file="a" fullpath="..\b"/></tar>
  <copy todir="out"><tarfileset src="in.tar"/></copy>
</project>
