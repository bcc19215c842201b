<project>
  <pathconvert dest="found" pathsep="&#10;">
    <fileset dir="t" excludes="**/7/**"/>
    <map from="${basedir}/" to=""/>
  </pathconvert>
</project>
