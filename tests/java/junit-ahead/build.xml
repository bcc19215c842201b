<project>
  <path id="path" path="classes:/usr/share/java/junit4.jar:/usr/share/java/hamcrest.jar"/>

  <presetdef name="tests">
    <junit fork="true" tempdir="temp">
      <classpath refid="path"/>
      <sysproperty key="mark" value="${basedir}/mark"/>
    </junit>
  </presetdef>

  <target name="compile">
    <mkdir dir="classes"/>
    <mkdir dir="temp"/>
    <javac srcdir="src" destdir="classes" classpathref="path" includeantruntime="false"/>
    <jar destfile="agent.jar"><manifest><attribute name="Premain-Class" value="Turns"/></manifest></jar>
  </target>

  <target name="agent" depends="compile">
    <tests>
      <jvmarg value="-javaagent:agent.jar"/>
      <test name="Turns$Slow"/>
      <test name="Turns$Inherits"/>
    </tests>
    <tests>
      <test name="Turns$Inherits"/>
      <test name="Turns$Inherits" fork="false"/>
    </tests>
  </target>

  <target name="halt">
    <tests>
      <syspropertyset><propertyref name="failed"/></syspropertyset>
      <test name="Turns$Fails" failureproperty="failed"/>
      <test name="Turns$Looks"/>
      <test name="Turns$Fails" haltonfailure="true"/>
      <test name="Turns$Slow"/>
      <test name="Turns$Slow"/>
    </tests>
  </target>

  <target name="long">
    <tests timeout="${timeout}">
      <sysproperty key="sleep" value="${sleep}"/>
      <test name="Turns$Slow"/>
      <test name="Turns$Inherits"/>
    </tests>
  </target>
</project>
