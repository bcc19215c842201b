//! `<javadoc>`: writes the documentation of Java sources.

mod doclet;
mod invocation;
mod links;
mod output;
mod pages;
mod sources;
mod tags;

use std::path::PathBuf;

use rant_engine::{Choice, Context, Effects, Element, Result, Task, bail};
use rant_jvm::ClassPath;
use rant_types::collections::{Path, PathSetting};
use rant_types::path_setting;
use rant_types::process::{Arg, all_args, split_line};

use self::doclet::DocletChoice;
use self::invocation::{Invocation, Outcome, Subjects};
use self::pages::Pages;
use self::sources::Sources;
use super::search_paths::BootClassPath;
use super::tool::{Arguments, effects_of_arguments, or_property};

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
    fn effects(&self, build: &Context) -> Effects {
        let program = self.executable.as_deref().unwrap_or("javadoc");
        let tool = match self.doclet.is_custom() || self.pages.has_taglets() {
            true => Effects::none().runs(program),
            false => Effects::none().runs_tool(program),
        };
        tool.reads_inputs()
            .writes(&self.dest_dir)
            .and(ClassPath::effects_of_search(build))
            .and(self.sources.effects(build))
            .and(self.pages.effects(build))
            .and(effects_of_arguments(&self.own_arguments(build).unwrap_or_default()))
    }

    fn run(&self, build: &Context) -> Result<()> {
        self.pages.warn_of_dropped(build);
        let subjects = self.sources.find(build)?;
        build.info("Generating Javadoc");
        let invocation = self.invocation(subjects, build)?;
        build.verbose(invocation.command(build)?);
        build.info("Javadoc execution");
        let Outcome { status, has_warnings } = invocation.run(self.fail_on_warning, build)?;
        if status != 0 && self.fail_on_error {
            bail!("Javadoc returned {status}");
        }
        if has_warnings && self.fail_on_warning {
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
    fn invocation(&self, subjects: Subjects, build: &Context) -> Result<Invocation> {
        if self.dest_dir.is_none() && !self.doclet.is_custom() {
            bail!("destdir attribute must be set!");
        }
        let order = if self.class_path.is_given() { "ignore" } else { "last" };
        let own_arguments = self.own_arguments(build)?;
        Ok(Invocation {
            executable: self.executable.clone(),
            forks: self.needs_a_process(&own_arguments, build),
            uses_argument_file: self.use_external_file,
            max_memory: self.max_memory.clone(),
            locale: self.locale.clone(),
            dest_dir: self.dest_dir.clone(),
            class_path: ClassPath::joined_with_ant(self.class_path.files(build)?, order, build)?,
            boot_class_path: self.boot_class_path.existing(build)?,
            ext_dirs: Path::concat(self.ext_dirs.clone()).files(build)?,
            options: self.options(build)?.0,
            own_arguments,
            subjects,
        })
    }

    fn own_arguments(&self, build: &Context) -> Result<Vec<String>> {
        let line = split_line(self.additional_param.as_deref().unwrap_or_default())?;
        Ok([line, all_args(&self.arg, build)?].concat())
    }

    fn options(&self, build: &Context) -> Result<Arguments> {
        let mut to = Arguments::default();
        to.add(self.access.iter().map(|access| format!("-{}", access.word())));
        to.flag("-public", self.public);
        to.flag("-protected", self.protected);
        to.flag("-package", self.package_access);
        to.flag("-private", self.private);
        to.flag("-verbose", self.verbose);
        to.flag("-breakiterator", self.break_iterator);
        to.option("-encoding", self.encoding.as_ref());
        to.option("-source", or_property(&self.source, "ant.build.javac.source", build)?);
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
