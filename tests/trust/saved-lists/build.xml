<project>
  <pathconvert property="in" pathsep=" ">
    <fileset dir="files" includesfile="list"/>
    <flattenmapper/>
  </pathconvert>
  <pathconvert property="out" pathsep=" ">
    <fileset dir="files"><excludesfile name="list"/></fileset>
    <flattenmapper/>
  </pathconvert>
  <echo>[${in}] [${out}]</echo>
</project>
