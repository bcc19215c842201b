<project><echo>${basedir} ${ant.file}</echo></project>
