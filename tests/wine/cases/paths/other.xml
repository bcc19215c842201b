<project name="other"><echo>imported ${ant.file.other}</echo></project>
