//! Starting a program and waiting for it.

use std::ffi::OsString;
use std::io::{self, PipeReader};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};
use std::{env, fmt, panic, thread};

use rant_engine::{At, Cancellation, Closing, Context, Effect, Error, Result, paths};
use rant_platform::{errors, pipes, processes};

use super::{Children, Environment, Sink, Streams, shebang};
use crate::input::Input;
use crate::resource::Reader;

/// A program to run, never through a shell. It displays as Ant describes a command.
#[derive(Clone)]
pub struct Execution {
    program: String,
    args: Vec<String>,
    dir: Option<PathBuf>,
    variables: Vec<(String, String)>,
    inherits_variables: bool,
    inherits_input: bool,
    timeout: Option<Duration>,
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

    /// Runs the program to its end. What its descendants write after that is not waited for.
    pub fn run(&self, streams: Streams<'_>, build: &Context) -> Result<Exit, Failure> {
        let Streams { input, output, error } = streams;
        self.ask_permission(build)?;
        let children = Children::of(build);
        let starting = children.starting();
        let (mut child, pipes) = self
            .start_piped(input.is_some(), output, error, build)
            .map_err(|cause| self.not_started(&cause, build))?;
        let id = child.id();
        let outlets = &pipes.iter().filter_map(|(pipe, _)| pipes::Name::of(pipe)).collect();
        let tracked = children.track(id, outlets);
        drop(starting);
        drop(children);
        let unreadable_input = feed(input, &mut child);
        let ended = Arc::new(AtomicBool::new(false));

        let (timed_out, written) = thread::scope(|scope| {
            let start_reading = |(pipe, sink): (_, Sink<'_>)| {
                sink(Box::new(pipes::Output::new(pipe, Arc::clone(&ended))))
            };
            let readers: Vec<_> =
                pipes.into_iter().map(|pipe| scope.spawn(move || start_reading(pipe))).collect();
            let (running, over) = mpsc::channel::<()>();
            let is_watched = self.timeout.is_some() || build.is_cancellable();
            let end = move || processes::end_trees(&[vec![id], pipes::writers(outlets)].concat());
            let watchdog = is_watched.then(|| scope.spawn(move || self.watch(&over, end, build)));
            processes::await_end(&mut child);
            ended.store(true, Ordering::Release);
            drop(running);
            let written: Vec<_> = readers.into_iter().map(join).collect();
            (watchdog.is_some_and(join), written.into_iter().collect::<Result<()>>())
        });

        let released = tracked.release();
        let status = child.wait().at(&self.program).map_err(Failure::Stream)?;
        released.and(build.unless_cancelled()).map_err(Failure::Stream)?;
        unreadable_input.try_recv().map_or(written, Err).map_err(Failure::Stream)?;
        if !status.success() && !timed_out {
            self.explain_script(build);
        }
        Ok(Exit { code: processes::exit_code(status), timed_out })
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
        let file = locate(&paths::from_text(&self.program), self.working_dir(build), path);
        let file = file.ok().map(|it| paths::normalize(&it)).filter(|it| it.is_file());
        file.ok_or_else(|| Error::new(format_args!("the program {} is not found", self.program)))
    }

    fn ask_permission(&self, build: &Context) -> Result<(), Failure> {
        build.permit(|| Effect::Runs(self.program.clone())).map_err(Failure::Stream)
    }

    /// Ends the process if it is late or called off before it is `over`, and tells whether it did.
    fn watch(&self, over: &mpsc::Receiver<()>, end: impl FnOnce(), build: &Context) -> bool {
        let started = Instant::now();
        while over.recv_timeout(Cancellation::POLL_INTERVAL) == Err(RecvTimeoutError::Timeout) {
            let is_late = self.timeout.is_some_and(|timeout| started.elapsed() >= timeout);
            if is_late || build.unless_cancelled().is_err() {
                end();
                return true;
            }
        }
        false
    }

    fn start_piped<'a>(
        &self,
        has_input: bool,
        output: Sink<'a>,
        error: Option<Sink<'a>>,
        build: &Context,
    ) -> io::Result<(Child, Vec<(PipeReader, Sink<'a>)>)> {
        let (reader, stdout) = io::pipe()?;
        let mut pipes = vec![(reader, output)];
        let stderr = match error {
            None => stdout.try_clone()?,
            Some(error) => {
                let (reader, stderr) = io::pipe()?;
                pipes.push((reader, error));
                stderr
            }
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
    }

    #[expect(clippy::disallowed_methods, reason = "its callers have asked for permission")]
    fn start(
        &self,
        build: &Context,
        connect: impl Fn(&mut Command) -> io::Result<()>,
    ) -> io::Result<Child> {
        let dir = self.working_dir(build);
        let name = paths::from_text(&self.program);
        processes::start(&locate(&name, dir, None)?, &name, |command| {
            command.current_dir(dir);
            command.args(self.args.iter().map(|arg| paths::from_text(arg).into_owned()));
            if !self.inherits_variables {
                command.env_clear();
            }
            for (name, value) in &self.variables {
                command.env(name, &*paths::from_text(value));
            }
            connect(command)
        })
    }

    fn working_dir<'a>(&'a self, build: &'a Context) -> &'a Path {
        self.dir.as_deref().unwrap_or(build.base_dir())
    }

    fn explain_script(&self, build: &Context) {
        if let Ok(file) = self.program_file(None, build) {
            shebang::explain(&file, build);
        }
    }

    fn not_started(&self, cause: &io::Error, build: &Context) -> Failure {
        self.explain_script(build);
        let (program, dir) = (&self.program, self.working_dir(build).display());
        let words = errors::reason(cause);
        let number = cause.raw_os_error().map(|it| format!("error={it}, ")).unwrap_or_default();
        let help = match cause.kind() {
            io::ErrorKind::NotFound if program.contains(' ') => {
                Some("`executable` takes only the program; give its arguments in <arg>".to_owned())
            }
            io::ErrorKind::NotFound if !program.contains('/') => Some(format!(
                "`{program}` is not on the PATH; for a file in {dir}, write `./{program}`"
            )),
            io::ErrorKind::PermissionDenied => Some(format!("try `chmod +x {program}`")),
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

/// Java looks on its own `PATH`, not on the one that the program is given.
fn locate(name: &Path, dir: &Path, path: Option<OsString>) -> io::Result<PathBuf> {
    if name.components().count() > 1 {
        return Ok(dir.join(name));
    }
    let path = path.or_else(|| env::var_os("PATH")).unwrap_or_else(|| "/bin:/usr/bin".into());
    processes::first_program(env::split_paths(&path).map(|entry| dir.join(entry).join(name)))
}

/// Copies the input on a thread that nobody waits for, as the program need not read it all.
fn feed(input: Option<Reader>, child: &mut Child) -> mpsc::Receiver<Error> {
    let (report, failures) = mpsc::channel();
    if let Some((mut input, mut stdin)) = input.zip(child.stdin.take()) {
        thread::spawn(move || match io::copy(&mut input, &mut stdin) {
            Err(cause) if cause.kind() == io::ErrorKind::BrokenPipe => {}
            copied => drop(copied.at("the program's input").map_err(|error| report.send(error))),
        });
    }
    failures
}

pub(super) fn join<T>(thread: thread::ScopedJoinHandle<'_, T>) -> T {
    thread.join().unwrap_or_else(|payload| panic::resume_unwind(payload))
}
