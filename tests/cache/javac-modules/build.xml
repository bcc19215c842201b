<project default="all">
  <property name="build.sysclasspath" value="ignore"/>
  <target name="all">
    <mkdir dir="out/lib"/>
    <mkdir dir="out/app"/>
    <javac modulesourcepath="lib/*/java" destdir="out/lib"/>
    <jar destfile="out/jars/lib.jar" basedir="out/lib/com.lib"/>
    <javac srcdir="app" destdir="out/app" modulepath="out/jars" nativeheaderdir="out/headers"
           fork="true" memorymaximumsize="200m"/>
  </target>
</project>
