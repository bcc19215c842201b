//! What the command line says about Java.

use std::path::PathBuf;

/// The Java settings of a build. Give them to `Engine::service`; read them with `Context::service`.
#[derive(Clone, Debug, Default)]
pub struct JavaOptions {
    /// No element may be run through Ant's jars.
    pub native_only: bool,
    /// The compiler stays warm between builds. The program must call
    /// [`Daemon::serve_if_asked`](crate::Daemon::serve_if_asked) when it starts.
    pub daemon: bool,
    /// The values of `-lib`: each a list of jars and of folders that hold jars and classes.
    pub lib: Vec<PathBuf>,
    /// `~/.ant/lib` is left off Ant's class path.
    pub no_user_lib: bool,
    /// `CLASSPATH` is left off Ant's class path.
    pub no_class_path: bool,
}
