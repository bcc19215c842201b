<!DOCTYPE project [<!ENTITY part SYSTEM "part.xml">]>
<project>
  &part;
  <import file="${basedir}/other.xml"/>
  <property environment="env"/>
  <echo>${os.name} ${os.version} ${os.arch} ${file.separator} ${path.separator} ${env.SystemRoot}</echo>
  <echo>${java.io.tmpdir} ${user.home} ${user.name} ${user.dir} ${ant.home} ${java.home}</echo>
  <condition property="families"><and><os family="windows"/><os family="winnt"/><os family="dos"/><not><os family="unix"/></not></and></condition>
  <echo>${families}</echo>

  <macrodef name="place">
    <attribute name="of"/>
    <sequential><local name="it"/><property name="it" location="@{of}"/><echo>@{of} is ${it}</echo></sequential>
  </macrodef>
  <place of="c:/a/b"/><place of="c:"/><place of="c:a"/><place of="/a/../b"/><place of="\"/>
  <place of="//server/share/a/../b"/><place of="\\?\C:\x"/><place of="SRC/sub"/><place of="a\b/c\"/>
  <path id="path" path="a:b;c:/x:d:\y;e:f/g"/><echo>${toString:path}</echo>
  <basename property="base" file="c:\a\b.txt" suffix="txt"/><dirname property="dir" file="c:/a/b.txt"/>
  <property name="relative" location="src/Sub" relative="true"/>
  <makeurl file="src" property="url"/><makeurl file="src/Sub0.txt" property="file.url"/>
  <loadresource property="by.url"><url url="${file.url}"/></loadresource>
  <manifestclasspath property="entries" jarfile="src/a.jar"><classpath location="src/Sub"/></manifestclasspath>
  <echo>${base} ${dir} ${relative} ${url} ${by.url} ${entries}</echo>

  <fileset id="all" dir="src"/><echo>${toString:all}</echo>
  <fileset id="exact" dir="src" includes="sub/DEEP/file.txt sub/** Sub0.txt"/><echo>${toString:exact}</echo>
  <fileset id="any" dir="src" includes="sub/DEEP/file.txt" casesensitive="no"/><echo>${toString:any}</echo>
  <pathconvert><files includes="${basedir}/src/**/b.txt"/></pathconvert>
  <pathconvert refid="all" targetos="unix"/>
  <pathconvert refid="all"><map from="${basedir}/SRC/" to="X"/></pathconvert>
  <copy todir="slash" verbose="true"><fileset dir="src"/><globmapper from="Sub/*" to="o/*"/></copy>
  <copy todir="either" verbose="true"><fileset dir="src"/><globmapper from="Sub/*" to="o/*" handledirsep="true"/></copy>
  <copy todir="regexp" verbose="true"><fileset dir="src"/><regexpmapper from="^Sub\\(.*)" to="o/\1"/></copy>
  <copy todir="selected" verbose="true"><fileset dir="src"><filename regex="Sub\\deep"/></fileset></copy>
  <sync todir="selected"><fileset dir="src"/></sync>
  <path id="files"><fileset dir="src"/></path>
  <copy todir="flat" flatten="true"><path refid="files"/></copy>
  <copy todir="whole" verbose="true"><path refid="files"/></copy>
  <copy todir="cut"><path refid="files"/><globmapper from="${basedir}\src\*" to="*"/></copy>
  <apply executable="probe" relative="true"><path refid="files"/></apply>
  <apply executable="probe" forwardslash="true" parallel="true"><fileset dir="src"/></apply>
  <uptodate property="current" srcfile="src/Sub0.txt"><globmapper from="${basedir}\src\*" to="${basedir}\cut\*"/></uptodate>
  <echo>${current}</echo>
  <pathconvert><fileset dir="${ant.home}/lib" includes="ant-launcher.jar ANT.jar"/></pathconvert>
  <zip destfile="mapped.zip"><mappedresources><fileset dir="src"/><globmapper from="*" to="in/*"/></mappedresources></zip>
  <tar destfile="all.tar" basedir="src"/>
  <unzip src="mapped.zip" dest="unzipped"/>

  <property name="part" value="a-folder-with-a-name-of-fifty-characters-in-length"/>
  <property name="long" location="${part}/${part}/${part}/${part}/${part}/${part}"/>
  <copy todir="${long}"><fileset dir="src"/></copy>
  <move file="${long}/Sub0.txt" tofile="${long}/moved.txt"/>
  <delete dir="${long}/SubA"/>
</project>
