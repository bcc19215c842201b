<settings>
  <version value="1" stage="beta"/>
  <out id="out.dir" location="build/${version}"/>
  <again refid="out.dir"/>
  <libs pathid="libs"><jar location="a.jar"/><more path="b.jar:c.jar"/></libs>
  <all pathid="all"><inherited refid="libs"/><own location="d.jar"/></all>
</settings>
