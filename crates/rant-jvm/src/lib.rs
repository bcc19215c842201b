//! Finds the JDK, and runs Java work in one JVM for the whole build.
//!
//! Most questions about Java are answered from the JDK's files: [`SystemProperties`] and
//! [`ClassPath`] start no JVM on an ordinary run.

mod ant_home;
mod cache;
mod class_path;
mod environment;
mod jar;
mod jdk;
mod options;
mod probe;
mod runtime_image;
mod system_properties;

pub use ant_home::AntHome;
pub use class_path::ClassPath;
pub use jdk::Jdk;
pub use options::JavaOptions;
pub use system_properties::SystemProperties;
