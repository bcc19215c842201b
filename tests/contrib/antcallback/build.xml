<project default="all">
  <taskdef name="antcallback" classname="net.sf.antcontrib.logic.AntCallBack"/>
  <target name="all">
    <antcallback target="child" antfile="sub/other.xml" return="result">
      <param name="p" value="1"/>
    </antcallback>
    <echo>${result}</echo>
    <antcallback target="child" dir="sub" output="log.txt" inheritall="false" return="result">
      <property name="p" value="2"/>
    </antcallback>
    <echo>${result}</echo>
  </target>
  <target name="child">
    <property name="result" location="${p}"/>
    <echo>in the child</echo>
  </target>
</project>
