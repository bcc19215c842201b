<project default="all">
  <!-- Each task that reads or shows a name with folders in it. -->
  <fileset id="set" dir="src"/>
  <path id="path"><fileset refid="set"/></path>
  <filelist id="list" dir="src" files="a\two.txt a/b/one.txt"/>
  <target name="all" depends="show,select,map,pack,move,call,far"/>
  <target name="show">
    <echo>${toString:list}</echo>
    <pathconvert><dirset dir="src"/></pathconvert><dirset id="dirs" dir="src"/><echo>${toString:dirs}</echo>
    <pathconvert refid="list" dirsep="/" pathsep=","/>
    <length mode="each"><fileset refid="set"/></length>
    <checksum todir="sums" totalproperty="total"><fileset refid="set"/></checksum><echo>${total}</echo>
    <checksum file="src/a/two.txt" todir="patterned" pattern="{1} {2} {3} {4}"/>
    <property name="far" location="C:\windows\win.ini" relative="true"/>
    <property name="cased" location="SRC/a" basedir="src" relative="true"/><echo>${far} ${cased}</echo>
    <apply executable="probe" relative="true" dest="out"><fileset refid="set"/><srcfile/><targetfile/><globmapper from="*" to="x/*"/></apply>
  </target>
  <target name="select">
    <pathconvert><restrict><fileset refid="set"/><name name="a/b/*"/></restrict></pathconvert>
    <pathconvert><restrict><fileset refid="set"/><name name="a\b\*"/></restrict></pathconvert>
    <pathconvert><restrict><fileset refid="set"/><name name="a\b\*" handledirsep="true"/></restrict></pathconvert>
    <pathconvert><fileset dir="src" includes="a\b\"/></pathconvert>
    <pathconvert><fileset dir="SRC"><depth min="2"/></fileset></pathconvert>
    <pathconvert><fileset file="SRC\A\TWO.txt"/></pathconvert>
    <pathconvert><union><fileset dir="src"/><fileset dir="SRC"/></union></pathconvert>
    <pathconvert><path path="src;SRC"/></pathconvert>
  </target>
  <target name="map">
    <copy todir="package"><fileset refid="set"/><packagemapper from="*.txt" to="*.x"/></copy>
    <pathconvert><string value="a/b\c.txt"/><packagemapper from="*.txt" to="*.x"/></pathconvert>
    <copy todir="unpackage" verbose="true"><fileset dir="package"/><unpackagemapper from="*.x" to="*.txt"/></copy>
    <copy todir="cut" verbose="true"><filelist refid="list"/><cutdirsmapper dirs="1"/></copy>
    <copy todir="flat" flatten="true" verbose="true"><filelist refid="list"/></copy>
    <touch mkdirs="true"><fileset refid="set"/><globmapper from="*" to="touched/*"/></touch>
  </target>
  <target name="pack">
    <zip destfile="path.zip"><path refid="path"/></zip>
    <zip destfile="list.zip"><filelist refid="list"/><zipfileset dir="src" prefix="p\q"/></zip>
    <tar destfile="list.tar"><filelist refid="list"/><tarfileset dir="src" prefix="p\q"/></tar>
    <unzip src="list.zip" dest="some"><patternset includes="a\b\*"/><globmapper from="a/*" to="c\*"/></unzip>
    <copy todir="entries"><zipfileset src="list.zip" includes="a/**"/></copy>
  </target>
  <target name="move">
    <copy todir="from"><fileset refid="set"/></copy>
    <move todir="to" flatten="true"><path><fileset dir="from"/></path></move>
    <move file="to" tofile="To2"/>
    <delete verbose="true" includeemptydirs="true"><fileset dir="from"/></delete>
  </target>
  <target name="call">
    <ant dir="sub" inheritall="false"/><ant antfile="sub\build.xml"/><subant buildpath="sub"/>
  </target>
  <target name="far">
    <manifestclasspath property="entry" jarfile="a.jar" maxparentlevels="99"><classpath location="C:\windows"/></manifestclasspath>
    <echo>${entry}</echo>
  </target>
</project>
