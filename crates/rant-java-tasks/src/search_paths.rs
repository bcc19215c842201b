//! The paths that mean the same to several of the JDK's tools.

rant_types::path_setting! {
    /// The platform's classes, in place of the JDK's.
    pub(crate) struct BootClassPath("bootclasspath", "bootclasspathref");

    /// Where the modules are that the code requires.
    pub(crate) struct ModulePath("modulepath", "modulepathref");
}
