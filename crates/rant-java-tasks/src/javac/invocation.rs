//! One run of the compiler.

use std::path::PathBuf;

use rant_engine::{Context, Error, Job, JobOutput, Result};
use rant_fs::Fingerprint;
use rant_jvm::{Jdk, Process, Tool, ToolRun};
use rant_platform::conventions::native_separators;
use rant_types::collections::Path;
use rant_types::process::{Execution, Failure, Streams};

use crate::changed_state::remark_on_processors;
use crate::tool::{Arguments, temporary_folder, text};

/// All that the compiler is given. Nothing here refers to the buildfile.
#[derive(Clone, Debug)]
pub(super) struct Invocation {
    /// `None` for the JDK's compiler inside the build's JVM.
    pub(super) fork: Option<Fork>,
    pub(super) sources: Vec<PathBuf>,
    /// Without it, each class goes beside its source.
    pub(super) dest_dir: Option<PathBuf>,
    pub(super) native_header_dir: Option<PathBuf>,
    pub(super) paths: SearchPaths,
    pub(super) settings: Settings,
}

/// A compiler that runs as a program of its own, in the base directory.
#[derive(Clone, Debug)]
pub(super) struct Fork {
    /// The program, if it is not the JDK's `javac`.
    pub(super) executable: Option<String>,
    /// Such as `-J-Xmx1g`.
    pub(super) jvm_options: Vec<String>,
    /// Where its arguments are written if they are many.
    pub(super) temp_dir: Option<PathBuf>,
}

/// Where the compiler looks for what the sources use.
#[derive(Clone, Debug)]
pub(super) struct SearchPaths {
    pub(super) class_path: Vec<PathBuf>,
    pub(super) source_path: Vec<PathBuf>,
    pub(super) boot_class_path: Vec<PathBuf>,
    pub(super) ext_dirs: Vec<PathBuf>,
    pub(super) module_path: Vec<PathBuf>,
    pub(super) upgrade_module_path: Vec<PathBuf>,
    /// Its entries may be patterns, such as `src/*/{main,gen}`.
    pub(super) module_source_path: Vec<PathBuf>,
}

/// The other options.
#[derive(Clone, Debug)]
pub(super) struct Settings {
    pub(super) no_warn: bool,
    pub(super) deprecation: bool,
    pub(super) release: Option<String>,
    pub(super) source: Option<String>,
    pub(super) target: Option<String>,
    pub(super) encoding: Option<String>,
    /// Such as `-g` and `-O`. None of them names a file.
    pub(super) switches: Vec<String>,
    /// What the buildfile passes as it is. These may name files.
    pub(super) own_arguments: Vec<String>,
}

impl Job for Invocation {
    fn describe(&self, inputs: &mut Fingerprint, build: &Context) -> Result<Vec<JobOutput>> {
        ToolRun::new(Tool::Javac, self.process(), &self.arguments().0).describe(inputs, build)
    }

    /// Runs the compiler, logs what it prints, and says whether it found no errors.
    fn run(&self, build: &Context) -> Result<bool> {
        let arguments = self.arguments();
        if self.fork.is_none() {
            remark_on_processors(&self.paths.class_path, &self.settings.own_arguments, build);
        }
        let status = match &self.fork {
            Some(fork) => fork.run(arguments, build)?,
            None => Tool::Javac.run(arguments.0, &mut (), build)?,
        };
        Ok(status == 0)
    }
}

impl Invocation {
    pub(super) fn process(&self) -> Process<'_> {
        match &self.fork {
            Some(fork) => fork.executable.as_deref().map_or(Process::Forked, Process::Program),
            None => Process::Shared,
        }
    }

    fn arguments(&self) -> Arguments {
        let mut arguments = self.options();
        arguments.add(self.sources.iter().map(|source| text(source)));
        arguments
    }

    /// The arguments before the sources, in Ant's order.
    pub(super) fn options(&self) -> Arguments {
        let Self { paths, settings, .. } = self;
        let mut to = Arguments::default();
        to.add(self.fork.iter().flat_map(|fork| &fork.jvm_options));
        to.flag("-nowarn", settings.no_warn);
        to.flag("-deprecation", settings.deprecation);
        to.file("-d", &self.dest_dir);
        to.option("-classpath", Some(Path::join(&paths.class_path)));
        to.path("-sourcepath", &paths.source_path);
        to.option("-target", settings.target.as_ref());
        to.path("-bootclasspath", &paths.boot_class_path);
        to.path("-extdirs", &paths.ext_dirs);
        to.option("-encoding", settings.encoding.as_ref());
        to.add(&settings.switches);
        to.add(&settings.own_arguments);
        to.option("--release", settings.release.as_ref());
        to.option("-source", settings.source.as_ref());
        to.path("--module-source-path", &paths.module_source_path);
        to.path("--module-path", &paths.module_path);
        to.path("--upgrade-module-path", &paths.upgrade_module_path);
        to.file("-h", &self.native_header_dir);
        to
    }
}

impl Fork {
    fn run(&self, mut arguments: Arguments, build: &Context) -> Result<i32> {
        let program = match &self.executable {
            Some(program) => native_separators(program).into_owned(),
            None => {
                let jdk = Jdk::of(build)?;
                jdk.require_compiler()?;
                arguments.add(Tool::fork_options(&arguments.0, build));
                text(&jdk.tool("javac"))
            }
        };
        arguments.0.sort_by_key(|word| !word.starts_with("-J"));
        let folder = self.temp_dir.clone().map_or_else(|| temporary_folder(build), Ok)?;
        let _file =
            arguments.are_long().then(|| arguments.move_to_file(&folder, build)).transpose()?;
        match Execution::new(&program).args(arguments.0).run(Streams::logged(build), build) {
            Ok(exit) => Ok(exit.code),
            Err(Failure::NotStarted(cause)) => {
                Err(Error::new(format_args!("Error running {program} compiler"))
                    .with_help(cause.help().unwrap_or(cause.message()).to_owned()))
            }
            Err(failure) => Err(failure.into()),
        }
    }
}
