<project>
  <property name="my.b" value="é &lt;&quot;:&#10;'"/>
  <property name="my.a" value=""/>
  <property name="other" value="1"/>
  <echoproperties prefix="my."/>
  <echoproperties regex="^my" format="xml" destfile="out.xml"/>
  <echoproperties prefix="none" format="xml"/>
  <echoproperties prefix="my.a"><propertyset><propertyref name="other"/><globmapper from="*" to="an*"/></propertyset></echoproperties>
  <echoproperties prefix="other" destfile="out.properties"/>
  <echoproperties srcfile="out.properties"/>
  <echoproperties destfile="." failonerror="false"/>
</project>
