<project>
  <jar destfile="lib/inner.jar"><mappedresources><string value="in the jar"/><mergemapper to="p/inner.txt"/></mappedresources></jar>
  <jar destfile="outer.jar" basedir="classes"><manifest><attribute name="Class-Path" value="lib/inner.jar outer.jar"/></manifest></jar>
  <path id="jars" location="outer.jar"/>
  <concat><javaresource name="p/note.txt" classpath="none:classes"/></concat>
  <concat><javaresource name="p/inner.txt" classpathref="jars"/></concat>
  <concat><javaresource name="p/none.txt"><classpath refid="jars"/></javaresource></concat>
  <copy todir="out"><javaresource name="p/note.txt" classpathref="jars"/></copy>
  <available property="jdk" classname="java.util.Map$Entry"/>
  <available property="none" classname="java.util.None"/>
  <echo>${jdk} ${none}</echo>
</project>
