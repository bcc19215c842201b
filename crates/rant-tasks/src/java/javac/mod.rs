//! `<javac>`: compiles the Java sources that are newer than their classes.

mod compiler;
mod module_roots;
mod options;
mod package_info;

use std::path::PathBuf;
use std::sync::Arc;

use rant_engine::{
    Context, Element, Error, JavaNeed, MayNeedJava, Result, Task, Unconfigured, bail, paths,
};
use rant_types::collections::{FileSelection, Path, PathSetting};
use rant_types::freshness::{self, Derivation};
use rant_types::path_setting;
use rant_types::resource::Resource;

use self::compiler::{Choice, Compiler};
use self::options::Options;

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

/// Where the sources are.
enum Layout {
    Trees(Vec<PathBuf>),
    Modules(Vec<PathBuf>),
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
    fn run(&self, build: &Context) -> Result<()> {
        let layout = self.layout(build)?;
        if let Some(dir) = self.dest_dir.as_ref().filter(|dir| !dir.is_dir()) {
            let dir = dir.display();
            let error =
                format!("destination directory \"{dir}\" does not exist or is not a directory");
            return Err(Error::new(error).with_help("create it with <mkdir> first".to_owned()));
        }
        self.options.warn_of_ant_runtime(build)?;
        let compiler = self.choice.compiler(build)?;
        let stale = self.stale_sources(&layout, build)?;
        if stale.is_empty() {
            return Ok(());
        }

        let succeeded = self.compile(&stale, &layout, &compiler, build)?;
        let outcome = if succeeded { &self.updated_property } else { &self.error_property };
        outcome.iter().try_for_each(|property| build.set_property(property, "true"))?;
        match succeeded {
            true if self.create_missing_package_info_class => {
                package_info::complete(&stale, build)?
            }
            true => {}
            false if !self.proceed.unwrap_or(!self.fail_on_error) => bail!("{FAILED}"),
            false => build.error(FAILED),
        }
        Ok(())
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

    fn stale_sources(&self, layout: &Layout, build: &Context) -> Result<Vec<Derivation>> {
        let mut stale = Vec::new();
        let mut add = |root: &PathBuf, module: Option<&std::ffi::OsStr>| -> Result<()> {
            let mut classes = self.dest_dir.as_ref().unwrap_or(root).clone();
            classes.extend(module);
            let classes = Arc::from(classes);
            let derive = |source: Resource| {
                let class = source.name().strip_suffix(".java").map(|stem| format!("{stem}.class"));
                let target = class.map(|name| {
                    let file = std::path::Path::join(&classes, paths::from_text(&name));
                    Resource::in_dir(&classes, name, file)
                });
                Derivation { source, targets: target.into_iter().collect() }
            };
            let all: Vec<_> =
                self.selection.scan(root, build)?.files.into_iter().map(derive).collect();
            stale.append(&mut freshness::sources_to_compile(all, build));
            Ok(())
        };
        match layout {
            Layout::Trees(roots) => {
                for root in roots {
                    if !root.exists() {
                        bail!("srcdir \"{}\" does not exist!", root.display());
                    }
                    add(root, None)?;
                }
            }
            Layout::Modules(patterns) => {
                for (module, root) in module_roots::find(patterns)? {
                    add(&root, Some(&module))?;
                }
            }
        }
        Ok(stale)
    }

    fn compile(
        &self,
        stale: &[Derivation],
        layout: &Layout,
        compiler: &Compiler,
        build: &Context,
    ) -> Result<bool> {
        let sources: Vec<_> = stale.iter().map(|it| it.source.to_string()).collect();
        let plural = if sources.len() == 1 { "" } else { "s" };
        let place = self.dest_dir.as_ref().map(|dir| format!(" to {}", dir.display()));
        let (count, place) = (sources.len(), place.unwrap_or_default());
        build.info(format_args!("Compiling {count} source file{plural}{place}"));
        if self.list_files {
            sources.iter().for_each(|source| build.info(source));
        }

        let mut arguments = self.choice.announce(compiler, build);
        self.options.add_to(&mut arguments, &self.dest_dir, layout, compiler, build)?;
        if build.logs(rant_engine::Level::Verbose) {
            let quoted: String = arguments.0.iter().map(|word| format!("'{word}'\n")).collect();
            build.verbose(format_args!(
                "Compilation arguments:\n{quoted}\nThe ' characters around the executable and \
                 arguments are\nnot part of the command."
            ));
            build.verbose(format_args!(
                "File{plural} to be compiled:\n    {}",
                sources.join("\n    ")
            ));
        }
        arguments.add(sources);
        freshness::record_compilation(stale, build);
        self.choice.run(compiler, arguments, build)
    }
}
