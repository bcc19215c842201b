<project><echo>${word}</echo></project>
