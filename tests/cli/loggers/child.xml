<project name="child" default="work"><target name="work"><echo>inside</echo></target></project>
