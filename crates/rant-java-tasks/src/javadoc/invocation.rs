//! One run of the `javadoc` tool.

use std::cell::Cell;
use std::path::PathBuf;

use rant_engine::{Context, Error, Job, JobOutput, Result};
use rant_fs::Fingerprint;
use rant_jvm::{Jdk, Process, Tool, ToolRun};
use rant_types::process::{Execution, Failure};

use super::output::Output;
use crate::tool::{Arguments, temporary_folder, text};

/// All that the tool is given. Nothing here refers to the buildfile.
#[derive(Debug)]
pub(super) struct Invocation {
    /// The program to run, if it is not the JDK's.
    pub(super) executable: Option<String>,
    /// Whether the tool gets a process of its own, in the base directory.
    pub(super) forks: bool,
    /// Whether the arguments are passed in a file even if they are few.
    pub(super) uses_argument_file: bool,
    pub(super) max_memory: Option<String>,
    pub(super) locale: Option<String>,
    pub(super) dest_dir: Option<PathBuf>,
    pub(super) class_path: Vec<PathBuf>,
    pub(super) boot_class_path: Vec<PathBuf>,
    pub(super) ext_dirs: Vec<PathBuf>,
    /// The options for the pages and the doclet. Some name files, such as `-overview`.
    pub(super) options: Vec<String>,
    /// What the buildfile passes as it is.
    pub(super) own_arguments: Vec<String>,
    pub(super) subjects: Subjects,
}

/// What to document, and where that is.
#[derive(Debug)]
pub(super) struct Subjects {
    pub(super) source_path: Vec<PathBuf>,
    pub(super) module_path: Vec<PathBuf>,
    pub(super) module_source_path: Vec<PathBuf>,
    pub(super) modules: Vec<String>,
    pub(super) packages: Vec<String>,
    pub(super) files: Vec<PathBuf>,
    /// A file that names more packages, relative to the base directory.
    pub(super) package_list: Option<String>,
}

/// How the tool ended.
#[derive(Clone, Copy, Default)]
pub(super) struct Outcome {
    pub(super) status: i32,
    pub(super) has_warnings: bool,
}

/// A run as a job. It has succeeded if its outcome does not fail the build.
struct Run<'a> {
    invocation: &'a Invocation,
    fails_on_warning: bool,
    outcome: Cell<Outcome>,
}

impl Job for Run<'_> {
    fn describe(&self, inputs: &mut Fingerprint, build: &Context) -> Result<Vec<JobOutput>> {
        let process = match &self.invocation.executable {
            Some(program) => Process::Program(program),
            None if self.invocation.forks => Process::Forked,
            None => Process::Shared,
        };
        inputs.setting("failonwarning", self.fails_on_warning);
        ToolRun::new(Tool::Javadoc, process, &self.invocation.arguments().0).describe(inputs, build)
    }

    fn run(&self, build: &Context) -> Result<bool> {
        let outcome = self.invocation.run_tool(build)?;
        self.outcome.set(outcome);
        Ok(outcome.status == 0 && !(self.fails_on_warning && outcome.has_warnings))
    }
}

impl Invocation {
    /// Runs the tool, and logs what it prints. Warnings may go untold unless they fail the build.
    pub(super) fn run(&self, fails_on_warning: bool, build: &Context) -> Result<Outcome> {
        let run = Run { invocation: self, fails_on_warning, outcome: Cell::default() };
        build.run_job(&run)?;
        Ok(run.outcome.get())
    }

    fn run_tool(&self, build: &Context) -> Result<Outcome> {
        let mut arguments = self.arguments();
        let in_file = self.uses_argument_file || self.forks && arguments.are_long();
        if self.forks && self.executable.is_none() {
            arguments.0.splice(0..0, Tool::fork_options(&arguments.0, build));
        }
        let folder = temporary_folder(build)?;
        let _file = in_file.then(|| arguments.move_to_file(&folder, build)).transpose()?;
        let output = Output::default();
        let status = if self.forks {
            fork(&Execution::new(self.program(build)?).args(arguments.0), &output, build)?
        } else {
            Tool::Javadoc.run(arguments.0, &mut &output, build)?
        };
        Ok(Outcome { status, has_warnings: output.finish(build) })
    }

    /// The same as a command line, for the log.
    pub(super) fn command(&self, build: &Context) -> Result<Execution> {
        Ok(Execution::new(self.program(build)?).args(self.arguments().0))
    }

    fn program(&self, build: &Context) -> Result<String> {
        match &self.executable {
            Some(program) => Ok(program.clone()),
            None => Ok(text(&Jdk::of(build)?.tool("javadoc"))),
        }
    }

    fn arguments(&self) -> Arguments {
        let Subjects { modules, packages, files, package_list, .. } = &self.subjects;
        let mut to = Arguments::default();
        to.add(self.max_memory.iter().map(|size| format!("-J-Xmx{size}")));
        to.option("-locale", self.locale.as_ref());
        to.file("-d", &self.dest_dir);
        to.path("-extdirs", &self.ext_dirs);
        to.path("-classpath", &self.class_path);
        to.path("-bootclasspath", &self.boot_class_path);
        to.add(&self.options);
        to.add(&self.own_arguments);
        to.path("-sourcepath", &self.subjects.source_path);
        to.option("--module", (!modules.is_empty()).then(|| modules.join(",")));
        to.path("--module-path", &self.subjects.module_path);
        to.path("--module-source-path", &self.subjects.module_source_path);
        to.add(packages);
        to.add(files.iter().map(|file| text(file)));
        to.add(package_list.iter().map(|file| format!("@{file}")));
        to
    }
}

fn fork(execution: &Execution, output: &Output, build: &Context) -> Result<i32> {
    match execution.run(output.streams(build), build) {
        Ok(exit) => Ok(exit.code),
        Err(Failure::NotStarted(cause)) => {
            let dir = format!(" (in directory \"{}\")", build.base_dir().display());
            Err(Error::new(format_args!("Javadoc failed: {}", cause.message().replace(&dir, "")))
                .with_help(cause.help().map(str::to_owned)))
        }
        Err(failure) => Err(failure.into()),
    }
}
