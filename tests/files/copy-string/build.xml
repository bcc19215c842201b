<project>
  <copy tofile="own"><string value="é€" encoding="ISO-8859-15"/></copy>
  <copy tofile="wide" encoding="UTF-16BE"><string value="é€"/></copy>
</project>
