<project>
  <filterset id="tokens"><filter token="v" value="1"/></filterset>
  <copy todir="one"><fileset dir="in" includes="a.png,*.txt"/><filterset refid="tokens"/></copy>
  <copy todir="safe" encoding="ISO-8859-1"><fileset dir="in"/><filterset refid="tokens"/></copy>
  <copy todir="plain"><fileset dir="in"/></copy>
  <move todir="all"><fileset dir="plain"/><filterset refid="tokens"/></move>
</project>
