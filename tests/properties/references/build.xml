<project default="show">
  <target name="show">
    <path id="outer"><path refid="inner"/><pathelement location="z.jar"/></path>
    <path id="inner" location="a.jar"/>
    <echo>${toString:outer} | ${ant.refid:inner} | ${toString:absent} | ${ant.refid:absent}</echo>
    <path id="inner" location="b.jar"/>
    <property name="copy" refid="outer"/>
    <echo>${copy}</echo>

    <file id="out" file="out.txt"/>
    <echo output="${ant.refid:out}">written to the object&#10;</echo>
    <string id="word" value="same"/>
    <condition property="object" else="false"><equals arg1="${ant.refid:word}" arg2="same"/></condition>
    <condition property="text" else="false"><equals arg1="${toString:word}" arg2="same"/></condition>
    <echo>object=${object} text=${text}</echo>

    <fileset id="files" dir="." includes="*.none"/>
    <augment id="files" includes="*.xml"/>
    <echo>${toString:files}</echo>
  </target>
</project>
