//! Finds the JDK, and runs Java work in one JVM for the whole build.
//!
//! Most questions about Java are answered from the JDK's files: [`SystemProperties`] and
//! [`ClassPath`] start no JVM on an ordinary run. What needs one goes to the [`Host`], which runs
//! Java [`Sources`] that are embedded in the binary and compiled on first use.

mod ant_home;
mod cache;
mod class_data;
mod class_path;
mod code_page;
mod environment;
mod host;
mod incremental;
mod inputs;
mod jar;
mod jdk;
mod jvm_options;
mod launcher;
mod library;
mod options;
mod plain;
mod probe;
mod runtime_image;
mod sources;
mod system_properties;

pub use ant_home::AntHome;
pub use class_path::ClassPath;
pub use code_page::default_charset;
pub use environment::ant_opts;
pub use host::{Callbacks, Daemon, Handler, Host, Rehearsal, Stream, Tool, WarmCompiler};
pub use incremental::{CompileTask, Outcome, Recompilation};
pub use inputs::{Process, ToolRun, describe_class_path, fixed_part};
pub use jdk::Jdk;
pub use library::{Library, LibraryArchive};
pub use options::JavaOptions;
pub use plain::starts_plainly;
pub use sources::Sources;
pub use system_properties::SystemProperties;
