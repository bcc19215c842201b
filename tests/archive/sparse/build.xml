<project>
  <untar src="${archive}" compression="gzip" dest="out/${archive}/untar"/>
  <copy todir="out/${archive}/copy"><tarfileset><gzipresource><file file="${archive}"/></gzipresource></tarfileset></copy>
</project>
