<project name="other"><import file="build.xml"/><target name="from-other"><echo>once</echo></target></project>
