<project>
  <path id="jars" path="lib/a.jar:lib/b c.jar"/>
  <pathconvert refid="jars" targetos="windows"><map from="${basedir}" to="c:"/></pathconvert>
  <pathconvert refid="jars" pathsep=", " property="names"><flattenmapper/></pathconvert>
  <pathconvert property="nothing" setonempty="false"><path/></pathconvert>
  <pathconvert refid="jars" dest="out/list"><globmapper from="*/a.jar" to="only"/></pathconvert>
  <makeurl file="lib" property="urls" separator=" | "><path refid="jars"/></makeurl>
  <echo>${names} ${nothing} ${urls}</echo>

  <length string=" été " trim="true"/>
  <length><path refid="jars"/><file file="missing"/><resource name="vague"/></length>
  <length mode="each"><path refid="jars"/><resource name="vague"/></length>
  <length><url file="out/list"/></length>
  <resourcecount refid="jars"/>
  <condition property="both" else="false">
    <and><length file="lib/a.jar" when="gt" length="2"/><resourcecount refid="jars" count="2"/></and>
  </condition>
  <echo>${both}</echo>
</project>
