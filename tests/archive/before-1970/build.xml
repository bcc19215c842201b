<project><tar destfile="old.tar" basedir="in"/></project>
