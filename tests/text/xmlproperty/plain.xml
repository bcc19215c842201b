<shop open="yes">
  <empty/>
  <blank>  </blank>
  <item size="s"> tea </item>
  <item size="m">${coffee}</item>
  <note><![CDATA[ as written ]]></note>
  <owner>new</owner>
</shop>
