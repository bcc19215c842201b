//! The command that starts Apache Ant itself.

use std::ffi::OsString;
use std::process::Command;

use crate::environment::{ant_opts, variable};
use crate::{AntHome, Jdk};

impl AntHome {
    /// The command that Ant's start script would run with these arguments.
    pub fn command(&self, jdk: &Jdk, arguments: &[OsString]) -> Command {
        let mut command = Command::new(jdk.java());
        command.args(self.security_option(jdk)).args(ant_opts());
        command.arg("-classpath").arg(self.library_dir().join("ant-launcher.jar"));
        for (option, folder) in
            [("-Dant.home=", self.path()), ("-Dant.library.dir=", &self.library_dir())]
        {
            command.arg(OsString::from_iter([option.as_ref(), folder.as_os_str()]));
        }
        command.arg("org.apache.tools.ant.launch.Launcher");
        if let Some(class_path) = variable("CLASSPATH") {
            command.arg("-cp").arg(class_path);
        }
        command.args(arguments);
        command
    }

    /// Whether its classes install a security manager to run a class, as they do before 1.10.14.
    pub fn installs_security_manager(&self) -> bool {
        self.version().is_some_and(|version| version < vec![1, 10, 14])
    }

    /// The option without which this Ant's classes fail on `jdk`, if there is one.
    ///
    /// Java 18 to 23 allow a security manager only with it, and later versions do not start with it.
    pub(crate) fn security_option(&self, jdk: &Jdk) -> Option<&'static str> {
        ((18..=23).contains(&jdk.version()) && self.installs_security_manager())
            .then_some("-Djava.security.manager=allow")
    }
}
