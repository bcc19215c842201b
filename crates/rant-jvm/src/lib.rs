//! Finds the JDK, and runs Java work in one JVM for the whole build.
