//! `<exec>`: runs a program.

use std::env;
use std::ffi::OsString;
use std::path::PathBuf;
use std::sync::Arc;

use rant_engine::{
    At, Context, Effects, Element, Error, JobOutput, Result, Reusable, Task, bail, paths,
};
use rant_fs::Fingerprint;
use rant_platform::conventions::IS_POSIX;
use rant_types::conditions::is_family;
use rant_types::process::{
    Arg, Environment, Execution, Exit, Failure, Redirection, all_args, split_line, time_limit,
};

/// Runs a program, without a shell.
#[derive(Element)]
pub(super) struct Exec {
    #[element(flatten)]
    program: Program,
    /// An argument for the program.
    #[element(child)]
    arg: Vec<Arg>,
}

impl Task for Exec {
    fn effects(&self, build: &Context) -> Effects {
        self.program.effects(build)
    }

    fn run(&self, build: &Context) -> Result<()> {
        let program = &self.program;
        program.warn_of_deprecated(build);
        if !program.suits_system(build)? {
            return Ok(());
        }
        let execution = program.prepare(build)?.args(all_args(&self.arg, build)?);
        let outcome = match program.spawn {
            true => program.spawn(&execution, build).map(|()| None),
            false => program.redirection.run(&execution, build).map(Some),
        };
        match outcome {
            Ok(exit) => exit.map_or(Ok(()), |exit| program.judge(exit, build)),
            Err(failure @ Failure::NotStarted(_)) if !program.fail_if_execution_fails => {
                build.forbid_reuse("the program did not start");
                build.error(explain(failure));
                Ok(())
            }
            Err(failure) => Err(explain(failure)),
        }
    }
}

impl Reusable for Exec {
    fn describe(&self, inputs: &mut Fingerprint, build: &Context) -> Result<Vec<JobOutput>> {
        self.program.describe(inputs, build)?;
        self.program.redirection.describe(None, inputs, build)
    }
}

/// What `<exec>` and `<apply>` share.
#[derive(Element)]
pub(super) struct Program {
    /// The program: a path, or a name on the `PATH`.
    executable: Option<String>,
    /// The program and its arguments, in one line. Prefer `executable` and `<arg>`.
    command: Option<String>,
    /// Its working directory. The default is the base directory.
    dir: Option<PathBuf>,
    /// Nothing is run unless this text contains the system's `os.name`.
    os: Option<String>,
    /// Nothing is run unless the system is of this family, as in the `<os>` condition.
    os_family: Option<String>,
    /// Whether the program is left to run, even after the build.
    pub(super) spawn: bool,
    /// The property that takes the exit status.
    result_property: Option<String>,
    /// After how many milliseconds the program is ended.
    timeout: Option<i64>,
    /// Whether a status other than 0 fails the build.
    fail_on_error: bool,
    /// Whether it fails the build if the program cannot be started.
    #[element(default = "true")]
    fail_if_execution_fails: bool,
    /// Whether the program is started directly. If not, `sh` looks for it on the `PATH` of `<env>`.
    #[element(default = "true")]
    vm_launcher: bool,
    /// Whether the program is looked for in the base directory and in `dir` first.
    resolve_executable: bool,
    /// Whether `resolveexecutable` also looks on the `PATH`, even one that `<env>` gives.
    search_path: bool,
    #[element(flatten)]
    environment: Environment,
    #[element(flatten)]
    pub(super) redirection: Redirection,
}

impl Program {
    pub(super) fn effects(&self, build: &Context) -> Effects {
        if self.is_for_another_system(build) {
            return Effects::none();
        }
        let program = Effects::none().runs(self.name()).reads_inputs();
        program.and(self.redirection.effects()).sets(&self.result_property)
    }

    /// Adds the content of the program.
    pub(super) fn describe(&self, inputs: &mut Fingerprint, build: &Context) -> Result<()> {
        if self.spawn {
            bail!("it leaves its program running");
        }
        if self.is_for_another_system(build) {
            return Ok(());
        }
        let name = self.executable.clone().or(self.command_words()?.into_iter().next());
        let program = Execution::new(self.resolve(name.unwrap_or_default(), build)?);
        let path = self.given_path(build)?.filter(|_| !self.vm_launcher);
        let file = program.dir(self.dir.clone()).program_file(path, build)?;
        inputs.file(&file).at(&file)
    }

    fn is_for_another_system(&self, build: &Context) -> bool {
        self.suits_family().is_ok_and(|suits| !suits)
            || system_name(build).is_ok_and(|name| !self.suits_name(&name))
    }

    fn command_words(&self) -> Result<Vec<String>> {
        split_line(self.command.as_deref().unwrap_or_default())
    }

    pub(super) fn warn_of_deprecated(&self, build: &Context) {
        if self.command.is_some() {
            build.warn(
                "The command attribute is deprecated.\n\
                 Please use the executable attribute and nested arg elements.",
            );
        }
    }

    /// The program as the buildfile names it.
    pub(super) fn name(&self) -> &str {
        let in_command = || self.command.as_ref()?.split_whitespace().next();
        self.executable.as_deref().or_else(in_command).unwrap_or_default()
    }

    pub(super) fn suits_system(&self, build: &Context) -> Result<bool> {
        if !self.suits_family()? {
            return Ok(false);
        }
        let name = system_name(build)?;
        build.verbose(format_args!("Current OS is {name}"));
        let suits = self.suits_name(&name);
        if let (false, Some(names)) = (suits, &self.os) {
            build.verbose(format_args!(
                "This OS, {name} was not found in the specified list of valid OSes: {names}"
            ));
        }
        Ok(suits)
    }

    fn suits_family(&self) -> Result<bool> {
        self.os_family.as_deref().map_or(Ok(true), is_family)
    }

    fn suits_name(&self, system: &str) -> bool {
        self.os.as_ref().is_none_or(|names| names.contains(system))
    }

    /// The program, with only those arguments that `command` gives.
    pub(super) fn prepare(&self, build: &Context) -> Result<Execution> {
        let mut words = self.command_words()?.into_iter();
        let Some(name) = self.executable.clone().or(words.next()).filter(|name| !name.is_empty())
        else {
            bail!("no executable specified");
        };
        match &self.dir {
            Some(dir) if !dir.exists() => bail!("The directory {} does not exist", dir.display()),
            Some(dir) if !dir.is_dir() => bail!("{} is not a directory", dir.display()),
            _ => {}
        }
        if self.spawn {
            let is_awaited =
                self.fail_on_error || self.result_property.is_some() || self.timeout.is_some();
            self.redirection.check_spawn(is_awaited, build)?;
        }
        let name = self.resolve(name, build)?;
        let timeout = time_limit(self.timeout)?;
        launched(name, self.vm_launcher)
            .args(words)
            .dir(self.dir.clone())
            .timeout(timeout)
            .environment(&self.environment, build)
    }

    fn resolve(&self, name: String, build: &Context) -> Result<String> {
        if !self.resolve_executable {
            return Ok(name);
        }
        let mut dirs =
            Vec::from_iter([build.base_dir().to_owned()].into_iter().chain(self.dir.clone()));
        if self.search_path {
            let path = self.given_path(build)?.or_else(|| env::var_os("PATH"));
            dirs.extend(
                path.iter().flat_map(env::split_paths).map(|dir| build.base_dir().join(dir)),
            );
        }
        let found = dirs.iter().map(|dir| paths::resolve(dir, &name)).find(|file| file.exists());
        Ok(found.map_or(name, |file| paths::to_text(&file).into()))
    }

    /// The `PATH` that an `<env>` gives.
    fn given_path(&self, build: &Context) -> Result<Option<OsString>> {
        let variables = self.environment.env.iter().map(|variable| variable.pair(build));
        let variables = variables.collect::<Result<Vec<_>>>()?;
        let is_path = |name: &str| name == "PATH" || !IS_POSIX && name.eq_ignore_ascii_case("PATH");
        Ok(variables.into_iter().find(|it| is_path(&it.0)).map(|(_, path)| path.into()))
    }

    pub(super) fn spawn(&self, execution: &Execution, build: &Context) -> Result<(), Failure> {
        build.verbose(execution);
        execution.spawn(build)
    }

    /// Reports how the program ended, and fails if that is asked for.
    pub(super) fn judge(&self, exit: Exit, build: &Context) -> Result<()> {
        let Exit { code, timed_out, .. } = exit;
        if timed_out {
            build.forbid_reuse("the program timed out");
            let message = "Timeout: killed the sub-process";
            if self.fail_on_error {
                bail!("{message}");
            }
            build.warn(message);
        }
        if let Some(name) = &self.result_property {
            build.set_property(name, code.to_string())?;
        }
        let is_unchecked = build.is_strict() && self.result_property.is_none();
        if code != 0 && (self.fail_on_error || is_unchecked) {
            bail!("{} returned: {code}", build.task().map_or("exec", |task| task.name.local()));
        } else if code != 0 {
            build.forbid_reuse(format_args!("the program ended with status {code}"));
            build.error(format_args!("Result: {code}"));
        }
        Ok(())
    }
}

fn system_name(build: &Context) -> Result<Arc<str>> {
    Ok(build.globals().system_value("os.name")?.unwrap_or_default())
}

/// The failure in Ant's words.
pub(super) fn explain(failure: Failure) -> Error {
    match failure {
        Failure::NotStarted(error) => Error::new(format_args!("Execute failed: {error}"))
            .with_help(error.help().map(str::to_owned)),
        Failure::Stream(error) => error,
    }
}

/// How `program` is started, given the `vmlauncher` attribute.
pub(crate) fn launched(program: String, vm_launcher: bool) -> Execution {
    match vm_launcher {
        true => Execution::new(program),
        false if !IS_POSIX => Execution::new("cmd").args(["/c", &program]),
        false => Execution::new("/bin/sh").args(["-c", r#"exec "$@""#, "sh", &program]),
    }
}
