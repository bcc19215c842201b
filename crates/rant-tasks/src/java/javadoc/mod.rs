//! `<javadoc>`: writes the documentation of Java sources.

mod doclet;
mod links;
mod output;
mod pages;
mod sources;
mod tags;

use std::path::PathBuf;

use rant_engine::{Choice, Context, Element, Error, Result, Task, bail};
use rant_jvm::{ClassPath, Jdk, Tool};
use rant_types::collections::{Path, PathSetting};
use rant_types::path_setting;
use rant_types::process::{Arg, Execution, Failure, all_args, split_line};

use self::doclet::DocletChoice;
use self::output::Output;
use self::pages::Pages;
use self::sources::Sources;
use super::search_paths::BootClassPath;
use super::tool::{Arguments, or_property, temporary_folder, text};

/// Writes the documentation of Java sources with the JDK's `javadoc`.
#[derive(Element)]
pub(super) struct Javadoc {
    /// The directory for the pages. Only a doclet can do without.
    dest_dir: Option<PathBuf>,
    #[element(flatten)]
    class_path: Classes,
    #[element(flatten)]
    boot_class_path: BootClassPath,
    /// The directories of the installed extensions.
    ext_dirs: Option<Path>,
    /// The least visible members to document; `protected` by default.
    access: Option<Access>,
    /// The same as `access="public"`.
    public: bool,
    /// The same as `access="protected"`.
    protected: bool,
    /// The same as `access="package"`.
    #[element(name = "package")]
    package_access: bool,
    /// The same as `access="private"`.
    private: bool,
    /// The version of the language; the property `ant.build.javac.source` by default.
    source: Option<String>,
    /// The charset of the sources.
    encoding: Option<String>,
    /// The language of the pages, such as `en_US`.
    locale: Option<String>,
    /// Whether the first sentence of a comment is found by the rules of the locale.
    break_iterator: bool,
    /// Whether the tool says what it does.
    verbose: bool,
    /// More arguments, with spaces between them.
    additional_param: Option<String>,
    /// More arguments.
    #[element(child)]
    arg: Vec<Arg>,
    /// The program to run, if it is not the JDK's `javadoc`.
    executable: Option<String>,
    /// The tool's largest heap size, such as `512m`.
    max_memory: Option<String>,
    /// Whether the arguments are passed in a file.
    use_external_file: bool,
    /// Whether an error of the tool fails the build.
    fail_on_error: bool,
    /// Whether warnings of the tool fail the build. As in Ant, ten or more go unnoticed.
    fail_on_warning: bool,
    /// Whether to mend the pages that Java 7 and older wrote. rant says that it does not.
    post_process_generated_javadocs: bool,
    #[element(flatten)]
    sources: Sources,
    #[element(flatten)]
    pages: Pages,
    #[element(flatten)]
    doclet: DocletChoice,
}

path_setting! {
    /// Where the classes are that the sources use; Ant's own class path by default.
    struct Classes("classpath", "classpathref");
}

#[derive(Choice)]
enum Access {
    Public,
    Protected,
    Package,
    Private,
}

impl Task for Javadoc {
    fn run(&self, build: &Context) -> Result<()> {
        self.pages.warn_of_dropped(build);
        let subjects = self.sources.arguments(build)?;
        build.info("Generating Javadoc");
        let mut arguments = self.options(build)?;
        let own = split_line(self.additional_param.as_deref().unwrap_or_default())?;
        let own = [own, all_args(&self.arg, build)?].concat();
        let forks = self.needs_a_process(&own, build);
        arguments.add(own);
        arguments.add(subjects.0);

        let program = match &self.executable {
            Some(program) => program.clone(),
            None => text(&Jdk::of(build)?.tool("javadoc")),
        };
        build.verbose(Execution::new(&program).args(&arguments.0));
        build.info("Javadoc execution");
        let in_file = self.use_external_file || forks && arguments.are_long();
        if forks && self.executable.is_none() {
            arguments.0.splice(0..0, Tool::fork_options(&arguments.0, build));
        }
        let folder = temporary_folder(build)?;
        let _file = in_file.then(|| arguments.move_to_file(&folder, build)).transpose()?;
        let output = Output::default();
        let status = if forks {
            fork(&Execution::new(program).args(arguments.0), &output, build)?
        } else {
            Tool::Javadoc.run(arguments.0, &mut &output, build)?
        };

        let warned = output.finish(build);
        if status != 0 && self.fail_on_error {
            bail!("Javadoc returned {status}");
        }
        if warned && self.fail_on_warning {
            bail!("Javadoc issued warnings.");
        }
        if self.post_process_generated_javadocs && self.executable.is_some() {
            build.remark(
                "the pages are left as written; a javadoc older than 7u25 writes unsafe ones",
            );
        }
        Ok(())
    }
}

impl Javadoc {
    fn options(&self, build: &Context) -> Result<Arguments> {
        if self.dest_dir.is_none() && !self.doclet.is_custom() {
            bail!("destdir attribute must be set!");
        }
        let mut to = Arguments::default();
        to.add(self.max_memory.iter().map(|size| format!("-J-Xmx{size}")));
        to.option("-locale", self.locale.as_ref());
        to.file("-d", &self.dest_dir);
        to.path("-extdirs", &Path::concat(self.ext_dirs.clone()).files(build)?);
        to.add(self.access.iter().map(|access| format!("-{}", access.word())));
        to.flag("-public", self.public);
        to.flag("-protected", self.protected);
        to.flag("-package", self.package_access);
        to.flag("-private", self.private);
        to.flag("-verbose", self.verbose);
        to.flag("-breakiterator", self.break_iterator);
        to.option("-encoding", self.encoding.as_ref());
        to.option("-source", or_property(&self.source, "ant.build.javac.source", build)?);

        let order = if self.class_path.is_given() { "ignore" } else { "last" };
        let classes = ClassPath::joined_with_ant(self.class_path.files(build)?, order, build)?;
        to.path("-classpath", &classes);
        to.path("-bootclasspath", &self.boot_class_path.existing(build)?);
        self.doclet.add_to(&mut to, build)?;
        self.pages.add_to(&mut to, build)?;
        if !self.doclet.is_custom() {
            self.pages.add_for_standard_doclet(&mut to);
        }
        Ok(to)
    }

    /// Ant gives the tool a JVM of its own in the base directory. The host will do unless
    /// something might notice the difference.
    fn needs_a_process(&self, own_arguments: &[String], build: &Context) -> bool {
        let has_relative_names =
            !own_arguments.is_empty() || self.sources.has_package_list() || self.pages.has_links();
        let runs_foreign_code = |word: &String| {
            ["-J", "@", "-doclet", "-taglet", "-locale"].iter().any(|start| word.starts_with(start))
        };
        [&self.executable, &self.max_memory, &self.locale].iter().any(|it| it.is_some())
            || self.doclet.is_custom()
            || self.pages.has_taglets()
            || own_arguments.iter().any(runs_foreign_code)
            || has_relative_names
                && !std::env::current_dir().is_ok_and(|dir| dir == build.base_dir())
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
