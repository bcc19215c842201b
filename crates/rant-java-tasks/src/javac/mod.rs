//! `<javac>`: compiles the Java sources that are newer than their classes.

mod compiler;
mod incremental;
mod invocation;
mod module_roots;
mod options;
mod package_info;
mod sources;

use std::path::PathBuf;

use rant_engine::{
    Context, Effects, Element, Error, JavaNeed, Level, MayNeedJava, Result, Task, Unconfigured,
    bail,
};
use rant_jvm::{Recompilation, fixed_part};
use rant_types::collections::{FileSelection, Path, PathSetting};
use rant_types::freshness::{self, Derivation};
use rant_types::path_setting;

use self::compiler::{Choice, Compiler};
use self::invocation::Invocation;
use self::options::Options;
use self::sources::Layout;
use crate::tool::text;

const FAILED: &str = "Compile failed; see the compiler error output for details.";

/// Compiles the Java sources that have no class file, or a class file that is older.
#[derive(Element)]
pub(super) struct Javac {
    /// The roots of the source trees.
    src_dir: Option<Path>,
    /// More roots of source trees.
    #[element(child)]
    src: Vec<Path>,
    #[element(flatten)]
    module_source_path: ModuleSourcePath,
    /// The directory for the classes. Without it, each goes beside its source.
    dest_dir: Option<PathBuf>,
    /// Whether to log the name of each source.
    list_files: bool,
    /// Whether an error in the sources fails the build.
    #[element(default = "true")]
    fail_on_error: bool,
    /// The opposite of `failonerror`, which it overrides.
    proceed: Option<bool>,
    /// A property to set to `true` if the sources have errors.
    error_property: Option<String>,
    /// A property to set to `true` if something was compiled, without errors.
    updated_property: Option<String>,
    /// Whether to write an empty `package-info.class` where the compiler writes none, so that its
    /// source is not compiled at every run.
    #[element(default = "true")]
    create_missing_package_info_class: bool,
    #[element(flatten)]
    options: Options,
    #[element(flatten)]
    choice: Choice,
    #[element(flatten)]
    selection: FileSelection,
}

path_setting! {
    /// Where the sources of several modules are, in place of `srcdir`. A `*` stands for a
    /// module's name, and `{a,b}` for either of two texts.
    struct ModuleSourcePath("modulesourcepath", "modulesourcepathref");
}

impl MayNeedJava for Javac {
    fn java_need(element: Unconfigured<'_>) -> Option<JavaNeed> {
        let name = element
            .value("compiler")
            .or_else(|| element.build().property("build.compiler").ok()?)?;
        // A compiler such as `javac1.8` is not a class.
        name.rsplit('.').next()?.starts_with(char::is_uppercase).then_some(JavaNeed::FOR_CLASS)
    }
}

impl Task for Javac {
    fn effects(&self, build: &Context) -> Effects {
        let modules = self.module_source_path.files(build).unwrap_or_default();
        let compiler = Effects::none()
            .runs_tool(self.choice.program())
            .reads(modules.iter().map(|it| fixed_part(it)).collect::<Vec<_>>())
            .and(self.options.effects(build))
            .sets(&self.updated_property)
            .sets(&self.error_property);
        match &self.dest_dir {
            Some(dir) => compiler.reads_inputs().writes(dir),
            None => compiler.rewrites_inputs(),
        }
    }

    fn run(&self, build: &Context) -> Result<()> {
        let layout = self.layout(build)?;
        self.check_dest_dir()?;
        self.options.warn_of_ant_runtime(build)?;
        let compiler = self.choice.compiler(build)?;

        let trees = layout.find(&self.selection, self.dest_dir.as_deref(), build)?;
        if let Some(run) = Recompilation::begin(self.dest_dir.as_deref(), layout.roots(), build) {
            return self.recompile(run, trees.concat(), &layout, &compiler, build);
        }
        let stale: Vec<_> =
            trees.into_iter().flat_map(|tree| freshness::sources_to_compile(tree, build)).collect();
        if stale.is_empty() {
            return Ok(());
        }
        self.log_sources(&stale, build);

        let invocation = self.invocation(&stale, &layout, &compiler, build)?;
        log_arguments(&invocation, build);
        let compilation = freshness::Compilation::start(&stale, build);
        let has_succeeded = build.run_job(&invocation)?;
        compilation.finish(has_succeeded, build);
        match has_succeeded {
            true => {
                self.report_success(build).and_then(|()| self.complete(&stale, build).map(drop))
            }
            false => self.report_errors(build),
        }
    }
}

impl Javac {
    fn layout(&self, build: &Context) -> Result<Layout> {
        let trees = Path::concat(self.src_dir.iter().chain(&self.src).cloned()).files(build)?;
        let modules = self.module_source_path.files(build)?;
        match (trees.is_empty(), modules.is_empty()) {
            (true, true) => bail!("either srcdir or modulesourcepath attribute must be set!"),
            (false, false) => bail!("modulesourcepath cannot be combined with srcdir attribute!"),
            (false, true) => Ok(Layout::Trees(trees)),
            _ if self.options.has_source_path() => {
                bail!("modulesourcepath cannot be combined with srcdir or sourcepath !")
            }
            _ if self.dest_dir.is_none() => {
                bail!("modulesourcepath requires destdir attribute to be set!")
            }
            _ => Ok(Layout::Modules(modules)),
        }
    }

    fn check_dest_dir(&self) -> Result<()> {
        let Some(dir) = self.dest_dir.as_ref().filter(|dir| !dir.is_dir()) else { return Ok(()) };
        let dir = dir.display();
        let error = format!("destination directory \"{dir}\" does not exist or is not a directory");
        Err(Error::new(error).with_help("create it with <mkdir> first".to_owned()))
    }

    fn log_sources(&self, stale: &[Derivation], build: &Context) {
        let place = self.dest_dir.as_ref().map(|dir| format!(" to {}", dir.display()));
        let (count, place) = (stale.len(), place.unwrap_or_default());
        build.info(format_args!("Compiling {count} source file{}{place}", plural(count)));
        if self.list_files {
            stale.iter().for_each(|it| build.info(&it.source));
        }
    }

    fn invocation(
        &self,
        stale: &[Derivation],
        layout: &Layout,
        compiler: &Compiler,
        build: &Context,
    ) -> Result<Invocation> {
        let version = compiler.version(build);
        Ok(Invocation {
            fork: self.choice.fork(compiler, build),
            sources: stale.iter().filter_map(|it| it.source.file()).map(PathBuf::from).collect(),
            dest_dir: self.dest_dir.clone(),
            paths: self.options.search_paths(&self.dest_dir, layout, version, build)?,
            settings: self.options.settings(compiler, build)?,
            native_header_dir: self.options.native_header_dir(version, build),
        })
    }

    fn report_success(&self, build: &Context) -> Result<()> {
        self.updated_property.iter().try_for_each(|name| build.set_property(name, "true"))
    }

    /// Writes the classes that the compiler leaves out, and gives their files.
    fn complete(&self, compiled: &[Derivation], build: &Context) -> Result<Vec<PathBuf>> {
        match self.create_missing_package_info_class {
            true => package_info::complete(compiled, build),
            false => Ok(Vec::new()),
        }
    }

    fn tolerates_errors(&self) -> bool {
        self.proceed.unwrap_or(!self.fail_on_error)
    }

    fn report_errors(&self, build: &Context) -> Result<()> {
        self.error_property.iter().try_for_each(|name| build.set_property(name, "true"))?;
        if !self.tolerates_errors() {
            bail!("{FAILED}");
        }
        build.error(FAILED);
        Ok(())
    }
}

fn log_arguments(invocation: &Invocation, build: &Context) {
    if !build.logs(Level::Verbose) {
        return;
    }
    let quoted: String = invocation.options().0.iter().map(|word| format!("'{word}'\n")).collect();
    build.verbose(format_args!(
        "Compilation arguments:\n{quoted}\nThe ' characters around the executable and \
         arguments are\nnot part of the command."
    ));
    let sources: String =
        invocation.sources.iter().map(|it| format!("\n    {}", text(it))).collect();
    build
        .verbose(format_args!("File{} to be compiled:{sources}", plural(invocation.sources.len())));
}

fn plural(count: usize) -> &'static str {
    if count == 1 { "" } else { "s" }
}
