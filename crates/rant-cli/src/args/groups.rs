//! The options, in the groups that `--help` shows.

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use rant_engine::{Level, Result, bail};
use rant_jvm::JavaOptions;

use crate::console::Console;
use crate::main_class;

#[derive(Args, Default)]
pub(crate) struct BuildArgs {
    /// Use this buildfile instead of build.xml
    #[arg(short, long, alias = "buildfile")]
    pub(crate) file: Option<PathBuf>,
    /// Look for the buildfile here, then in each folder above
    #[arg(short = 's', long, value_name = "FILE", num_args = 0..=1, default_missing_value = "build.xml")]
    pub(crate) find: Option<PathBuf>,
    /// Set a property, whatever the buildfile says
    #[arg(short = 'D', long = "define", value_name = "NAME=VALUE")]
    pub(crate) defines: Vec<String>,
    /// Set the properties in this file, unless -D sets them
    #[arg(long = "propertyfile", value_name = "FILE")]
    pub(crate) property_files: Vec<PathBuf>,
    /// After a failure, run the targets that do not depend on it
    #[arg(short, long)]
    pub(crate) keep_going: bool,
    /// Fail on an unset ${name}, and on a failing program that nothing checks
    #[arg(long)]
    pub(crate) strict: bool,
    /// Redo just what an edit affects, and leave what a clean build would
    #[arg(long)]
    pub(crate) incremental: bool,
    /// Build again whenever something changes that the build read
    #[arg(long, conflicts_with_all = ["AskArgs", "project_help"])]
    pub(crate) watch: bool,
    /// Build a copy of the project, or of DIR, with Ant and another with rant, and show what differs
    #[arg(long, value_name = "DIR", num_args = 0..=1, require_equals = true)]
    #[arg(conflicts_with_all = ["AskArgs", "watch", "json"])]
    pub(crate) compare: Option<Option<PathBuf>>,
    /// Fail instead of asking for input
    #[arg(long = "noinput")]
    pub(crate) no_input: bool,
}

impl BuildArgs {
    pub(crate) fn is_incremental(&self) -> bool {
        self.incremental
            || self.watch
            || std::env::var("RANT_INCREMENTAL").is_ok_and(|it| it == "1")
    }
}

#[derive(Args)]
#[group(multiple = false)]
pub(crate) struct AskArgs {
    /// List the targets with their descriptions
    #[arg(long)]
    list: bool,
    /// Show the targets and tasks that would run
    #[arg(short = 'n', long)]
    dry_run: bool,
    /// Show a property's value, who set it, and who tried to
    #[arg(long, value_name = "PROPERTY")]
    explain: Option<String>,
    /// Find faults in every target
    #[arg(long)]
    check: bool,
    /// Draw the targets and their dependencies
    #[arg(long, value_name = "FORMAT", num_args = 0..=1, require_equals = true, default_missing_value = "dot")]
    graph: Option<GraphFormat>,
}

/// What the user wants to know, in place of a build.
#[derive(Clone, Copy)]
pub(crate) enum Question<'a> {
    List,
    DryRun,
    Explain(&'a str),
    Check,
    Graph(GraphFormat),
}

impl AskArgs {
    pub(crate) fn question(&self) -> Option<Question<'_>> {
        (self.list.then_some(Question::List))
            .or(self.dry_run.then_some(Question::DryRun))
            .or(self.explain.as_deref().map(Question::Explain))
            .or(self.check.then_some(Question::Check))
            .or(self.graph.map(Question::Graph))
    }
}

#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum GraphFormat {
    Dot,
    Mermaid,
}

#[derive(Args)]
pub(crate) struct LogArgs {
    /// Show only warnings and errors
    #[arg(short, long, overrides_with_all = ["verbose", "debug"])]
    quiet: bool,
    /// Show only what tasks print, and failures
    #[arg(short = 'S', long)]
    pub(crate) silent: bool,
    /// Show more
    #[arg(short, long, overrides_with_all = ["quiet", "debug"])]
    verbose: bool,
    /// Show everything
    #[arg(short, long, overrides_with_all = ["quiet", "verbose"])]
    debug: bool,
    /// Leave out the task's name before each line
    #[arg(short, long)]
    pub(crate) emacs: bool,
    /// Run the top-level tasks, then list the targets as Ant does
    #[arg(short, long = "projecthelp")]
    pub(crate) project_help: bool,
    /// Print JSON: the answer to a question, or a line for each event of a build
    #[arg(long, conflicts_with_all = ["logger", "graph", "project_help"])]
    pub(crate) json: bool,
    /// Write the log to this file
    #[arg(short, long = "logfile", value_name = "FILE")]
    pub(crate) log_file: Option<PathBuf>,
    /// Log with one of Ant's loggers, or with a Java class
    #[arg(long, value_name = "CLASS")]
    pub(crate) logger: Option<String>,
    /// Also tell this class what happens
    #[arg(long = "listener", value_name = "CLASS")]
    pub(crate) listeners: Vec<String>,
    /// Show the slowest targets and tasks at the end
    #[arg(long)]
    pub(crate) profile: bool,
    /// Write a Chrome trace of the build
    #[arg(long, value_name = "FILE")]
    pub(crate) trace: Option<PathBuf>,
    /// Show no status line on a terminal
    #[arg(long)]
    pub(crate) no_status: bool,
}

impl LogArgs {
    /// The least important messages to show.
    pub(crate) fn level(&self) -> Level {
        match (self.quiet, self.verbose, self.debug) {
            (true, ..) => Level::Warning,
            (_, true, _) => Level::Verbose,
            (.., true) => Level::Debug,
            _ => Level::Info,
        }
    }
}

#[derive(Args)]
pub(crate) struct JavaArgs {
    /// Keep the compiler warm between builds
    #[arg(long)]
    daemon: bool,
    /// End the warm compiler
    #[arg(long)]
    pub(crate) stop_daemon: bool,
    /// Never use Ant's jars to run an element
    #[arg(long)]
    native_only: bool,
    /// Look here for jars and classes that define tasks
    #[arg(long, alias = "cp", value_name = "PATH")]
    lib: Vec<PathBuf>,
    /// Do not look in ~/.ant/lib
    #[arg(long = "nouserlib")]
    no_user_lib: bool,
    /// Do not look in CLASSPATH
    #[arg(long = "noclasspath")]
    no_class_path: bool,
    /// Let this class answer requests for input
    #[arg(long = "inputhandler", value_name = "CLASS")]
    pub(crate) input_handler: Option<String>,
}

impl JavaArgs {
    pub(crate) fn options(&self) -> JavaOptions {
        JavaOptions {
            native_only: self.native_only,
            daemon: self.daemon || std::env::var("RANT_DAEMON").is_ok_and(|it| it == "1"),
            lib: self.lib.clone(),
            no_user_lib: self.no_user_lib,
            no_class_path: self.no_class_path,
        }
    }
}

#[derive(Args)]
pub(crate) struct SetupArgs {
    /// Print a script that completes options and targets
    #[arg(long, value_name = "SHELL")]
    pub(crate) completions: Option<Shell>,
    /// Print the man page
    #[arg(long)]
    pub(crate) man: bool,
    /// Serve an editor as its language server
    #[arg(long)]
    pub(crate) lsp: bool,
    /// Write an ANT_HOME whose bin/ant is rant
    #[arg(long, value_name = "DIR")]
    pub(crate) make_home: Option<PathBuf>,
    /// Show the JDK, the Ant and the settings that rant finds
    #[arg(long)]
    pub(crate) diagnostics: bool,
    /// What the completion scripts call, with the words so far as targets.
    #[arg(long, hide = true)]
    pub(crate) complete: bool,
    /// What `-version` is spelt as.
    #[arg(long, hide = true)]
    pub(crate) ant_version: bool,
}

#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum Shell {
    Bash,
    Zsh,
    Fish,
}

/// Options about the JVM that Ant itself runs in, and the script that starts it.
#[derive(Args)]
pub(crate) struct LauncherArgs {
    #[arg(long, hide = true)]
    nice: Option<String>,
    #[arg(long, hide = true)]
    autoproxy: bool,
    /// `main_class` acts on this one, before the options are parsed.
    #[arg(long, hide = true)]
    main: Option<String>,
    /// `config` acts on this one, before the options are parsed.
    #[arg(long, hide = true)]
    noconfig: bool,
    #[arg(long, hide = true)]
    usejikes: bool,
    #[arg(long, hide = true)]
    execdebug: bool,
}

impl LauncherArgs {
    /// Says why each one that was given does nothing, or refuses it if the build would differ.
    pub(crate) fn explain(&self, console: &Console) -> Result<()> {
        if let Some(class) = self.main.as_ref().filter(|class| *class != main_class::ANTS_OWN) {
            bail!("Write -main {class}, with one dash and a space, as Ant's launcher reads it");
        }
        if self.usejikes {
            bail!("--usejikes cannot work: rant compiles with the JDK's javac");
        }
        match self.nice.as_deref().map(|nice| (nice, nice.parse::<i32>())) {
            Some((nice, Err(_))) => bail!("Unrecognized niceness value: {nice}"),
            Some((_, Ok(1..=10))) => console
                .remark("-nice does nothing: it sets a Java thread's priority; run `nice rant`"),
            Some(_) => bail!("Niceness value is out of the range 1-10"),
            None => {}
        }
        if self.autoproxy {
            console.remark(
                "-autoproxy does nothing: it is a setting of Ant's JVM; set http.proxyHost",
            );
        }
        if self.execdebug {
            console.remark("--execdebug has nothing to show: no script starts rant");
        }
        Ok(())
    }
}
