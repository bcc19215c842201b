//! Starting a program and waiting for it.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::time::Duration;
use std::{fmt, io};

use rant_engine::{Context, Effect, Error, Result, paths};
use rant_platform::conventions::IS_POSIX;
use rant_platform::{errors, processes};

use super::{Environment, Running, Streams, shebang};
use crate::input::Input;

/// A program to run, never through a shell. It displays as Ant describes a command.
#[derive(Clone, PartialEq)]
pub struct Execution {
    pub(super) program: String,
    args: Vec<String>,
    dir: Option<PathBuf>,
    variables: Vec<(String, String)>,
    inherits_variables: bool,
    inherits_input: bool,
    pub(super) timeout: Option<Duration>,
}

/// How a program ended.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Exit {
    /// Its exit status, or 128 and the number of the signal that ended it.
    pub code: i32,
    /// Whether it was ended because its time was up.
    pub timed_out: bool,
}

/// Why there is no [`Exit`].
#[derive(Debug)]
pub enum Failure {
    /// The program did not start, or a file for its output could not be opened. The message is that
    /// of Java's exception.
    NotStarted(Error),
    /// Its input could not be read, its output could not be written, it was called off, or it
    /// was not permitted.
    Stream(Error),
}

impl From<Failure> for Error {
    fn from(failure: Failure) -> Self {
        let (Failure::NotStarted(error) | Failure::Stream(error)) = failure;
        error
    }
}

impl Execution {
    /// A program that is named by its path, or is on the `PATH` of the build itself.
    pub fn new(program: impl Into<String>) -> Self {
        Self {
            program: program.into(),
            args: Vec::new(),
            dir: None,
            variables: Vec::new(),
            inherits_variables: true,
            inherits_input: false,
            timeout: None,
        }
    }

    /// Adds arguments.
    #[must_use]
    pub fn args(mut self, args: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.args.extend(args.into_iter().map(Into::into));
        self
    }

    /// Chooses the working directory, which is otherwise the project's base directory.
    #[must_use]
    pub fn dir(self, dir: impl Into<Option<PathBuf>>) -> Self {
        Self { dir: dir.into(), ..self }
    }

    /// Sets an environment variable, and keeps it out of the log.
    #[must_use]
    pub fn variable(mut self, name: impl Into<String>, value: impl Into<String>) -> Self {
        self.variables.push((name.into(), value.into()));
        self
    }

    /// Applies a task's `<env>` and `newenvironment`.
    pub fn environment(mut self, environment: &Environment, build: &Context) -> Result<Self> {
        for variable in &environment.env {
            let (name, value) = variable.pair(build)?;
            build.verbose(format_args!("Setting environment variable: {name}={value}"));
            self.variables.push((name, value));
        }
        self.inherits_variables = !environment.new_environment || environment.env.is_empty();
        Ok(self)
    }

    /// Ends the program and its descendants after this long.
    #[must_use]
    pub fn timeout(self, timeout: impl Into<Option<Duration>>) -> Self {
        Self { timeout: timeout.into(), ..self }
    }

    /// Lets a program that is given no input read the build's own, unless nobody may be asked.
    #[must_use]
    pub fn interactive(self, build: &Context) -> Self {
        Self { inherits_input: Input::handler(build).is_ok(), ..self }
    }

    /// Its arguments.
    pub fn arguments(&self) -> &[String] {
        &self.args
    }

    /// The names of the environment variables that are set for it.
    pub fn variable_names(&self) -> impl Iterator<Item = &str> {
        self.variables.iter().map(|(name, _)| name.as_str())
    }

    /// Runs the program to its end. What its descendants write after that is not waited for.
    pub fn run(&self, streams: Streams<'_>, build: &Context) -> Result<Exit, Failure> {
        self.start_piped(streams.input.is_some(), streams.error.is_some(), build)?
            .finish(streams, build)
    }

    /// Starts a program that waits for its input before it does anything. Give
    /// [`Running::finish`] all three streams.
    pub fn start_ahead(&self, build: &Context) -> Result<Running, Failure> {
        self.start_piped(true, true, build)
    }

    /// Starts the program and lets it outlive the build.
    pub fn spawn(&self, build: &Context) -> Result<(), Failure> {
        self.ask_permission(build)?;
        let started = self.start(build, |command| {
            processes::detach(command);
            command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null());
            Ok(())
        });
        started.map(drop).map_err(|cause| self.not_started(&cause, build))
    }

    /// The file that would be started. A bare name is looked for on `path`, or else on the build's
    /// own `PATH`.
    pub fn program_file(&self, path: Option<OsString>, build: &Context) -> Result<PathBuf> {
        let file =
            processes::locate(&paths::from_text(&self.program), self.working_dir(build), path);
        let file = file.ok().map(|it| paths::normalize(&it)).filter(|it| it.is_file());
        file.ok_or_else(|| Error::new(format_args!("the program {} is not found", self.program)))
    }

    fn ask_permission(&self, build: &Context) -> Result<(), Failure> {
        build.permit(|| Effect::Runs(self.program.clone())).map_err(Failure::Stream)
    }

    fn start_piped(
        &self,
        has_input: bool,
        has_own_error: bool,
        build: &Context,
    ) -> Result<Running, Failure> {
        self.ask_permission(build)?;
        let start = || {
            let (reader, stdout) = io::pipe()?;
            let mut pipes = vec![reader];
            let stderr = if has_own_error {
                let (reader, stderr) = io::pipe()?;
                pipes.push(reader);
                stderr
            } else {
                stdout.try_clone()?
            };
            let child = self.start(build, |command| {
                command.stdin(match (has_input, self.inherits_input) {
                    (true, _) => Stdio::piped(),
                    (false, true) => Stdio::inherit(),
                    (false, false) => Stdio::null(),
                });
                command.stdout(stdout.try_clone()?).stderr(stderr.try_clone()?);
                Ok(())
            })?;
            Ok((child, pipes))
        };
        Running::start(self, start, build).map_err(|cause| self.not_started(&cause, build))
    }

    #[expect(clippy::disallowed_methods, reason = "its callers have asked for permission")]
    fn start(
        &self,
        build: &Context,
        connect: impl Fn(&mut Command) -> io::Result<()>,
    ) -> io::Result<Child> {
        let dir = self.working_dir(build);
        let name = paths::from_text(&self.program);
        // Java looks on its own `PATH`, not on the one that the program is given.
        processes::start(&processes::locate(&name, dir, None)?, &name, |command| {
            command.current_dir(dir);
            for arg in &self.args {
                processes::add_argument(command, paths::from_text(arg).as_os_str());
            }
            if !self.inherits_variables {
                command.env_clear();
            }
            for (name, value) in &self.variables {
                command.env(name, &*paths::from_text(value));
            }
            connect(command)
        })
    }

    /// Where it would start.
    pub fn working_dir<'a>(&'a self, build: &'a Context) -> &'a Path {
        self.dir.as_deref().unwrap_or(build.base_dir())
    }

    pub(super) fn explain_script(&self, build: &Context) {
        if let Ok(file) = self.program_file(None, build) {
            shebang::explain(&file, build);
        }
    }

    fn not_started(&self, cause: &io::Error, build: &Context) -> Failure {
        self.explain_script(build);
        let (program, dir) = (&self.program, self.working_dir(build).display());
        let words = errors::reason(cause);
        let number = errors::start_failure_prefix(cause);
        let help = match cause.kind() {
            io::ErrorKind::NotFound if program.contains(' ') => {
                Some("`executable` takes only the program; give its arguments in <arg>".to_owned())
            }
            io::ErrorKind::NotFound if !IS_POSIX => Some(format!(
                "only `.exe` is added to a name; for a batch file, write `{program}.bat` or \
                 `{program}.cmd`"
            ))
            .filter(|_| Path::new(program).extension().is_none()),
            io::ErrorKind::NotFound if !program.contains('/') => Some(format!(
                "`{program}` is not on the PATH; for a file in {dir}, write `./{program}`"
            )),
            io::ErrorKind::PermissionDenied if IS_POSIX => {
                Some(format!("try `chmod +x {program}`"))
            }
            _ => None,
        };
        let error = Error::new(format_args!(
            "java.io.IOException: Cannot run program \"{program}\" (in directory \"{dir}\"): \
             {number}{words}"
        ));
        Failure::NotStarted(error.with_help(help))
    }
}

impl fmt::Display for Execution {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Executing '{}'", self.program)?;
        if self.args.is_empty() {
            return Ok(());
        }
        writeln!(f, " with arguments:")?;
        self.args.iter().try_for_each(|arg| writeln!(f, "'{arg}'"))?;
        f.write_str(
            "\nThe ' characters around the executable and arguments are\nnot part of the command.",
        )
    }
}
