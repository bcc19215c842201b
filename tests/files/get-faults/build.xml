<project>
  <macrodef name="fetch">
    <attribute name="page"/>
    <sequential>
      <get src="${site}/@{page}" dest="@{page}" usetimestamp="true" quiet="true"/>
    </sequential>
  </macrodef>

  <target name="odd">
    <fetch page="dropped-once"/>
    <fetch page="reset-once"/>
    <fetch page="unsized"/>
    <fetch page="chunked"/>
    <fetch page="choices"/>
    <fetch page="hints"/>
    <fetch page="bare-lines"/>
    <fetch page="many"/>
    <fetch page="odd-headers"/>
    <fetch page="bad-length"/>
    <fetch page="folded"/>
    <fetch page="rfc850"/>
    <fetch page="asctime"/>
    <fetch page="dashes"/>
    <fetch page="offset"/>
    <fetch page="utc"/>
    <fetch page="wrong-day"/>
    <copy tofile="copied"><url url="${site}/plain"/></copy>
    <copy tofile="streamed"><url url="${site}/chunked?copy"/></copy>
    <condition property="answers" else="false"><http url="${site}/nowhere"/></condition>
    <echo message="a redirect to nowhere answers: ${answers}"/>
  </target>

  <target name="reset"><fetch page="reset"/></target>
  <target name="dropped"><fetch page="dropped"/></target>
  <target name="short-chunks"><fetch page="short-chunks"/></target>
  <target name="bad-chunk"><fetch page="bad-chunk"/></target>
  <target name="silent"><fetch page="silent"/></target>
  <target name="stalled"><fetch page="stalled"/></target>
  <target name="nowhere"><get src="${site}/nowhere" dest="nowhere" ignoreerrors="true"/></target>
</project>
