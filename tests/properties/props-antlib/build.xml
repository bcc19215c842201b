<project default="show" xmlns:props="antlib:org.apache.ant.props">
  <property name="tier" value="gold"/>
  <property name="price.gold" value="30"/>
  <property name="file" value="lib/app.core.jar"/>
  <target name="show">
    <echo>before: ${price.${tier}}</echo>
    <props:nested id="nested"/>
    <propertyhelper><delegate refid="nested"/><props:stringops/></propertyhelper>
    <echo>${price.${tier}} ${price.${none}} ${file:4:3} ${none:-default} ${made:=new} ${made} ${file:+set}</echo>
    <echo>${file#*/} ${file##*.} ${file%.*} ${file%%.*} ${file/./-} ${file//./-} ${file//\//:}</echo>
    <antcall target="child"/>
  </target>
  <target name="child"><echo>child: ${price.${tier}}</echo></target>
</project>
