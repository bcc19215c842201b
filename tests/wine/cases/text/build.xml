<project>
  <echo>${file.encoding} é€ ж</echo>
  <length string="${line.separator}"/>
  <echo file="default.txt">é€ ж${line.separator}</echo>
  <echo file="empty.txt"/>
  <loadfile srcfile="default.txt" property="read"/><echo file="utf8.txt" encoding="UTF-8">${read}</echo>
  <copy file="default.txt" tofile="filtered.txt" outputencoding="UTF-8"/>
  <concat destfile="joined.txt" fixlastline="true"><string value="é"/><string value="b"/></concat>
  <concat destfile="nested.txt">é</concat><concat>é</concat>
  <property name="e" value="é"/><concat destfile="property.txt"><propertyresource name="e"/></concat>
  <loadresource property="string"><string value="é"/></loadresource><length string="${string}"/>
  <copy tofile="string.txt"><string value="é"/></copy>
  <concat destfile="tokens.txt"><tokens><file file="default.txt"/><stringtokenizer/></tokens></concat>
  <echo file="NUL">lost</echo>
  <copy file="build.xml" tofile="fixed.xml"/><fixcrlf file="fixed.xml"/>
  <checksum file="default.txt"/>
  <propertyfile file="new.properties"><entry key="a" value="é"/></propertyfile>
  <replaceregexp file="new.properties" match="#.*\r" replace="#" flags="g"/>
  <jar destfile="a.jar" basedir="." includes="*.txt" index="true"/>
  <record name="record.txt"/><echo>é
two</echo><record name="record.txt" action="stop"/>
</project>
