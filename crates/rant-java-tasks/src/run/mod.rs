//! `<java>`: runs a Java program.

mod shared;
mod unforked;

use std::env;
use std::path::PathBuf;

use rant_engine::{
    Context, Effects, Element, Error, JavaNeed, JobOutput, MayNeedJava, Result, Reusable, Task,
    Unconfigured, bail, paths,
};
use rant_fs::Fingerprint;
use rant_types::collections::PathSetting;
use rant_types::process::{Arg, Execution, Redirection, all_args, split_line, time_limit};
use rant_types::scratch;

use super::command::JavaCommand;

/// Runs a Java program.
#[derive(Element)]
#[element(validate = Self::names_one_program)]
pub(super) struct Java {
    /// The class whose `main` method is run.
    class_name: Option<String>,
    /// The jar whose main class is run. It needs `fork`.
    jar: Option<PathBuf>,
    /// The module whose main class, or `classname`, is run. It needs `fork`.
    module: Option<String>,
    /// The source file that is run. It needs `fork`.
    source_file: Option<String>,
    /// Whether the program gets a JVM with the settings of this task, and not those of the build.
    fork: bool,
    /// Whether the program is left to run, even after the build. It needs `fork`.
    spawn: bool,
    /// Whether an exception, or a status other than 0, fails the build.
    fail_on_error: bool,
    /// The property that takes the exit status.
    result_property: Option<String>,
    /// After how many milliseconds the program is ended.
    timeout: Option<i64>,
    /// The arguments, in one line. Prefer `<arg>`.
    args: Option<String>,
    /// The options of a forked JVM, in one line. Prefer `<jvmarg>`.
    jvm_args: Option<String>,
    #[element(flatten)]
    jvm: JavaCommand,
    #[element(flatten)]
    redirection: Redirection,
    /// An argument for the program.
    #[element(child)]
    arg: Vec<Arg>,
}

impl MayNeedJava for Java {
    fn java_need(element: Unconfigured<'_>) -> Option<JavaNeed> {
        element.has_child("permissions").then_some(JavaNeed::Required("it has <permissions>"))
    }
}

impl Task for Java {
    fn effects(&self, _: &Context) -> Effects {
        self.jvm.effects().and(self.redirection.effects()).sets(&self.result_property)
    }

    fn run(&self, build: &Context) -> Result<()> {
        self.warn_of_deprecated(build);
        let main = self.main()?;
        if self.spawn {
            let is_awaited =
                self.fail_on_error || self.result_property.is_some() || self.timeout.is_some();
            self.redirection.check_spawn(is_awaited, build)?;
        }
        let mut args = split_line(self.args.as_deref().unwrap_or_default())?;
        args.extend(all_args(&self.arg, build)?);

        let outcome = match &self.class_name {
            Some(class) if !self.fork => self.run_unforked(class, args, build),
            _ => self.run_forked([main, args].concat(), build),
        };
        build.unless_cancelled()?;
        let must_succeed =
            self.fail_on_error || build.is_strict() && self.result_property.is_none();
        let status = match outcome {
            Ok(status) => status,
            Err(error) if must_succeed => return Err(error),
            Err(error) => {
                build.error(&error);
                error.help().inspect(|help| build.error(help));
                -1
            }
        };
        if status != 0 && must_succeed {
            return Err(Error::new(format_args!("Java returned: {status}")).with_status(status));
        } else if status != 0 {
            build.forbid_reuse(format_args!("the program ended with status {status}"));
            build.error(format_args!("Java Result: {status}"));
        }
        self.result_property.iter().try_for_each(|it| build.set_property(it, status.to_string()))
    }
}

impl Reusable for Java {
    fn describe(&self, inputs: &mut Fingerprint, build: &Context) -> Result<Vec<JobOutput>> {
        match (self.spawn, self.fork) {
            (true, _) => bail!("it leaves its program running"),
            (_, true) => self.jvm.describe_forked(inputs, build)?,
            (_, false) => JavaCommand::describe_unforked(inputs, build)?,
        }
        JavaCommand::describe_ant(!self.fork && !self.jvm.class_path.is_given(), inputs, build)?;
        self.redirection.describe(None, inputs, build)
    }
}

impl Java {
    fn names_one_program(&self) -> Result<()> {
        let wholes = usize::from(self.jar.is_some()) + usize::from(self.source_file.is_some());
        if wholes + usize::from(self.class_name.is_some() || self.module.is_some()) > 1 {
            bail!(
                "Cannot use combination of 'jar', 'sourcefile', 'classname', 'module' attributes \
                 in same command"
            );
        }
        Ok(())
    }

    fn warn_of_deprecated(&self, build: &Context) {
        for attribute in build.task().iter().flat_map(|task| &task.attributes) {
            let name = attribute.name.local().to_lowercase();
            if let Some(child @ ("arg" | "jvmarg")) = name.strip_suffix('s') {
                build.warn(format_args!(
                    "The {name} attribute is deprecated. Please use nested {child} elements."
                ));
            }
        }
    }

    /// The words that tell a JVM what to run.
    fn main(&self) -> Result<Vec<String>> {
        let needs_fork = |doing| match self.fork {
            true => Ok(()),
            false => bail!("Cannot {doing} in non-forked mode. Please set fork='true'. "),
        };
        let words = match (&self.jar, &self.module, &self.source_file, &self.class_name) {
            (Some(jar), ..) => {
                needs_fork("execute a jar")?;
                vec!["-jar".to_owned(), paths::to_text(jar).into_owned()]
            }
            (_, Some(module), _, class) => {
                needs_fork("execute a module")?;
                let class = class.as_ref().map(|class| format!("/{class}")).unwrap_or_default();
                vec!["-m".to_owned(), format!("{module}{class}")]
            }
            (_, _, Some(_), _) if !self.fork => {
                bail!("Cannot execute sourcefile in non-forked mode. Please set fork='true'")
            }
            (_, _, Some(name), _) | (.., Some(name)) => vec![name.clone()],
            _ => bail!("Classname must not be null."),
        };
        if self.spawn {
            needs_fork("spawn a java process")?;
        }
        Ok(words)
    }

    fn run_forked(&self, words: Vec<String>, build: &Context) -> Result<i32> {
        let options = split_line(self.jvm_args.as_deref().unwrap_or_default())?;
        let execution = self.jvm.forked(options, &self.jvm.class_path(build)?, build)?.args(words);
        if self.spawn {
            build.verbose(&execution);
            execution.spawn(build)?;
            return Ok(0);
        }
        self.await_status(execution, build)
    }

    fn run_unforked(&self, class: &str, args: Vec<String>, build: &Context) -> Result<i32> {
        let has_options = self.jvm_args.is_some() || self.jvm.max_memory.is_some();
        unforked::warn_of_ignored(&self.jvm, has_options, build);
        let folder = scratch::directory_in(&env::temp_dir(), build)?;
        let report = folder.path().join("failure");
        let status = match unforked::prepare(&self.jvm, class, args, &report, build)? {
            (run, true) if self.timeout.is_none() => {
                self.redirection.run_program(&run, build)?.code
            }
            (run, _) => self.await_status(run.alone, build)?,
        };
        unforked::rethrow(&report, build)?;
        // Ant sees the -1 of `System.exit(-1)`, of which a process keeps only the low byte.
        Ok(if status == 255 { -1 } else { status })
    }

    fn await_status(&self, execution: Execution, build: &Context) -> Result<i32> {
        let timeout = time_limit(self.timeout)?;
        let exit = self.redirection.run(&execution.timeout(timeout).interactive(build), build)?;
        if exit.timed_out {
            bail!("Timeout: killed the sub-process");
        }
        Ok(exit.code)
    }
}
