<project>
  <macrodef name="put">
    <attribute name="name"/>
    <sequential><echo file="content/@{name}" message="@{name}"/></sequential>
  </macrodef>
  <macrodef name="look">
    <attribute name="jar"/>
    <attribute name="name"/>
    <sequential>
      <local name="found"/>
      <local name="text"/>
      <available property="found" resource="@{name}" classpath="@{jar}"/>
      <loadresource property="text" quiet="true"><javaresource name="@{name}" classpath="@{jar}"/></loadresource>
      <echo>@{name} in @{jar}: ${found} ${text}</echo>
    </sequential>
  </macrodef>

  <put name="a"/>
  <put name="META-INF/versions/8/a"/>
  <put name="META-INF/versions/9/a"/>
  <put name="META-INF/versions/999/a"/>
  <put name="META-INF/versions/8/old"/>
  <put name="META-INF/versions/999/future"/>
  <put name="META-INF/b"/>
  <put name="META-INF/versions/9/META-INF/b"/>
  <echo file="New.java">class New {}</echo>
  <javac srcdir="." includes="New.java" destdir="content/META-INF/versions/9" includeantruntime="false"/>
  <jar destfile="plain.jar" basedir="content"/>
  <jar destfile="multi.jar" basedir="content">
    <manifest><attribute name="Multi-Release" value="true"/></manifest>
  </jar>

  <look jar="plain.jar" name="a"/>
  <look jar="multi.jar" name="a"/>
  <look jar="multi.jar" name="old"/>
  <look jar="multi.jar" name="future"/>
  <look jar="multi.jar" name="META-INF/b"/>
  <available property="in.plain" classname="New" classpath="plain.jar"/>
  <available property="in.multi" classname="New" classpath="multi.jar"/>
  <echo>${in.plain} ${in.multi}</echo>
</project>
