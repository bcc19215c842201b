<project>
  <target name="choose">
    <input message="Go on?" validargs="y,n" defaultvalue="n" addproperty="answer"/>
    <input addproperty="answer"/>
    <echo>${answer}</echo>
  </target>
  <target name="name"><input addproperty="name" defaultvalue="nobody">Who are you?</input><echo>${name}</echo></target>
  <target name="all"><input message="Text" addproperty="all"><handler type="greedy"/></input><echo>[${all}]</echo></target>
  <target name="file"><input message="colour" addproperty="colour"><handler type="propertyfile"/></input><echo>${colour}</echo></target>
</project>
