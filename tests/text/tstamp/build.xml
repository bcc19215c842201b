<project>
  <tstamp prefix="now">
    <format property="iso" pattern="yyyy-MM-dd'T'HH:mm:ss.SSSXXX z" timezone="America/New_York"/>
    <format property="week" pattern="YYYY-ww-u D G" locale="en,GB"/>
    <format property="german" pattern="EEEE, d. MMMM yy" locale="de,DE" offset="2" unit="month"/>
    <format property="clock" pattern="h 'o''clock' a Z" timezone="GMT+5:30" offset="-90" unit="minute"/>
  </tstamp>
  <echo>${now.DSTAMP} ${now.TSTAMP} ${now.TODAY}</echo>
  <echo>${now.iso}, ${now.week}, ${now.german}, ${now.clock}</echo>
</project>
