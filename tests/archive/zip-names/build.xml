<project name="zip-names" default="all">
  <target name="all">
    <echo file="src/café€.txt">x</echo>
    <zip destfile="latin.zip" basedir="src" encoding="ISO-8859-1" createunicodeextrafields="not-encodeable"/>
    <zip destfile="fallback.zip" basedir="src" encoding="ISO-8859-1" fallbacktoutf8="true" zip64mode="always"/>
    <unzip src="latin.zip" dest="out/with-field" encoding="ISO-8859-1"/>
    <unzip src="latin.zip" dest="out/without-field" encoding="ISO-8859-1" scanforunicodeextrafields="false"/>
    <unzip src="fallback.zip" dest="out/flagged" encoding="Cp437"/>
  </target>
</project>
