//! The attributes of `<javac>` that become options of the compiler.

use std::path::PathBuf;

use rant_engine::{Context, Effects, Element, Result};
use rant_jvm::{ClassPath, Jdk};
use rant_types::collections::{Path, PathSetting};
use rant_types::path_setting;
use rant_types::process::Arg;

use super::compiler::Compiler;
use super::invocation::{SearchPaths, Settings};
use super::sources::Layout;
use crate::search_paths::{BootClassPath, ModulePath};
use crate::tool::{effects_of_arguments, or_property};

#[derive(Element)]
pub(super) struct Options {
    #[element(flatten)]
    class_path: Classes,
    /// Whether `destdir` is on the class path.
    #[element(default = "true")]
    include_dest_classes: bool,
    /// Whether Ant's own class path is on the class path. Left out, it means yes, with a warning.
    include_ant_runtime: Option<bool>,
    /// Whether the runtime jars of Java 8 are on the class path.
    include_java_runtime: bool,
    #[element(flatten)]
    source_path: SourcePath,
    #[element(flatten)]
    boot_class_path: BootClassPath,
    /// The directories of the installed extensions.
    ext_dirs: Option<Path>,
    /// More such directories.
    #[element(child, name = "extdirs")]
    more_ext_dirs: Vec<Path>,
    #[element(flatten)]
    module_path: ModulePath,
    #[element(flatten)]
    upgrade_module_path: Upgrades,
    /// The version of the language; the property `ant.build.javac.source` by default.
    source: Option<String>,
    /// The version of the class files; the property `ant.build.javac.target` by default.
    target: Option<String>,
    /// The version of Java to compile for, in place of `source`, `target` and `bootclasspath`.
    release: Option<String>,
    /// The charset of the sources.
    encoding: Option<String>,
    /// Whether the classes get information for debuggers and stack traces.
    debug: bool,
    /// Which of `lines`, `vars` and `source` they get, with commas between. All by default.
    debug_level: Option<String>,
    /// Whether to pass `-O`.
    optimize: bool,
    /// Whether to keep warnings back.
    no_warn: bool,
    /// Whether to report each use of something deprecated.
    deprecation: bool,
    /// Whether the compiler says what it does.
    verbose: bool,
    /// Whether the compilers of Java 1.1 and 1.2 follow dependencies.
    depend: bool,
    /// Where to write C headers for native methods.
    native_header_dir: Option<PathBuf>,
    /// More arguments for the compiler.
    #[element(child)]
    compiler_arg: Vec<CompilerArg>,
}

path_setting! {
    /// Where the classes are that the sources use. Entries that do not exist are dropped.
    struct Classes("classpath", "classpathref");

    /// Where to find the sources that are used but not selected; the source trees by default.
    /// If it is empty, none are looked for.
    struct SourcePath("sourcepath", "sourcepathref");

    /// Modules that replace those of the JDK.
    struct Upgrades("upgrademodulepath", "upgrademodulepathref");
}

/// Arguments for the compiler.
#[derive(Element)]
struct CompilerArg {
    /// The only compiler that gets them.
    #[element(alias = "implementation")]
    compiler: Option<String>,
    #[element(flatten)]
    arg: Arg,
}

impl Options {
    /// What they add to the task's inputs and its `destdir`.
    pub(super) fn effects(&self, build: &Context) -> Effects {
        let own: Vec<_> =
            self.compiler_arg.iter().flat_map(|it| it.arg.parts(build)).flatten().collect();
        ClassPath::effects_of_search(build)
            .writes(&self.native_header_dir)
            .and(effects_of_arguments(&own))
    }

    pub(super) fn has_source_path(&self) -> bool {
        self.source_path.is_given()
    }

    pub(super) fn warn_of_ant_runtime(&self, build: &Context) -> Result<()> {
        if self.include_ant_runtime.is_none() && !build.is_set("build.sysclasspath")? {
            let place = build.location().map(|it| format!("{it}: ")).unwrap_or_default();
            build.warn(format_args!(
                "{place}warning: 'includeantruntime' was not set, defaulting to \
                 build.sysclasspath=last; set to false for repeatable builds"
            ));
        }
        Ok(())
    }

    pub(super) fn search_paths(
        &self,
        dest_dir: &Option<PathBuf>,
        layout: &Layout,
        version: u32,
        build: &Context,
    ) -> Result<SearchPaths> {
        let (trees, modules) = match layout {
            Layout::Trees(trees) => (trees.clone(), Vec::new()),
            Layout::Modules(modules) => (Vec::new(), modules.clone()),
        };
        let ext_dirs = Path::concat(self.ext_dirs.iter().chain(&self.more_ext_dirs).cloned());
        Ok(SearchPaths {
            source_path: if self.has_source_path() {
                self.source_path.files(build)?
            } else {
                trees
            },
            class_path: self.classes(dest_dir, build)?,
            boot_class_path: match self.release(version) {
                Some(_) => Vec::new(),
                None => self.boot_class_path.existing(build)?,
            },
            ext_dirs: ext_dirs.files(build)?,
            module_path: self.module_path.existing(build)?,
            upgrade_module_path: self.upgrade_module_path.existing(build)?,
            module_source_path: modules,
        })
    }

    fn own_arguments(&self, compiler: &Compiler, build: &Context) -> Result<Vec<String>> {
        let mut arguments = Vec::new();
        for name in compiler.names(build) {
            for CompilerArg { compiler: only, arg } in &self.compiler_arg {
                if only.as_ref().is_none_or(|only| *only == name) {
                    arguments.append(&mut arg.parts(build)?);
                }
            }
            if !arguments.is_empty() {
                break;
            }
        }
        Ok(arguments)
    }

    pub(super) fn settings(&self, compiler: &Compiler, build: &Context) -> Result<Settings> {
        let version = compiler.version(build);
        let switches = self.switches(version, build);
        let own_arguments = self.own_arguments(compiler, build)?;
        let (source, target) = self.source_and_target(version, build)?;
        Ok(Settings {
            no_warn: self.no_warn,
            deprecation: self.deprecation,
            release: self.release(version).cloned(),
            source,
            target,
            encoding: self.encoding.clone(),
            switches,
            own_arguments,
        })
    }

    pub(super) fn native_header_dir(&self, version: u32, build: &Context) -> Option<PathBuf> {
        if version < 8 && self.native_header_dir.is_some() {
            build.info("Support for javac -h has been added in Java8, ignoring it");
            return None;
        }
        self.native_header_dir.clone()
    }

    fn release(&self, version: u32) -> Option<&String> {
        self.release.as_ref().filter(|_| version >= 9)
    }

    fn switches(&self, version: u32, build: &Context) -> Vec<String> {
        let mut switches = vec![match (self.debug, &self.debug_level) {
            (false, _) => "-g:none".to_owned(),
            (true, None) => "-g".to_owned(),
            (true, Some(level)) => format!("-g:{level}"),
        }];
        switches.extend(self.optimize.then(|| "-O".to_owned()));
        match version {
            _ if !self.depend => {}
            ..=2 => switches.push(if version == 1 { "-depend" } else { "-Xdepend" }.to_owned()),
            _ => build.warn("depend attribute is not supported by the modern compiler"),
        }
        switches.extend(self.verbose.then(|| "-verbose".to_owned()));
        switches
    }

    /// The values of `-source` and `-target`. A release takes the place of both.
    fn source_and_target(
        &self,
        version: u32,
        build: &Context,
    ) -> Result<(Option<String>, Option<String>)> {
        let source = or_property(&self.source, "ant.build.javac.source", build)?;
        let target = or_property(&self.target, "ant.build.javac.target", build)?;
        if self.release(version).is_some() {
            if source.is_some() || target.is_some() || self.boot_class_path.is_given() {
                build.warn("Ignoring source, target and bootclasspath as release has been set");
            }
            return Ok((None, None));
        }
        if version <= 3 {
            return Ok((None, target));
        }
        if self.release.is_some() {
            build.info("Support for javac --release has been added in Java9 ignoring it");
        }
        let source = source.as_deref().map(oldest_source);
        let source = source.or_else(|| implied_source(target.as_ref()?, version, build));
        Ok((source.map(str::to_owned), target))
    }

    fn classes(&self, dest_dir: &Option<PathBuf>, build: &Context) -> Result<Vec<PathBuf>> {
        let order = if self.include_ant_runtime.unwrap_or(true) { "last" } else { "ignore" };
        let mut all = Vec::from_iter(dest_dir.clone().filter(|_| self.include_dest_classes));
        all.extend(ClassPath::joined_with_ant(self.class_path.files(build)?, order, build)?);
        if self.include_java_runtime {
            let library = Jdk::of(build)?.home().join("lib");
            let jars = ["rt.jar", "jce.jar", "jsse.jar"].map(|jar| library.join(jar));
            all.extend(jars.into_iter().filter(|jar| jar.exists()));
        }
        Path::of(all).files(build)
    }
}

/// No compiler knows a language older than 1.3.
fn oldest_source(version: &str) -> &str {
    if matches!(version, "1.1" | "1.2") { "1.3" } else { version }
}

/// The source version that an old `target` needs, as the compiler's own would be too new for it.
fn implied_source<'a>(target: &'a str, compiler: u32, build: &Context) -> Option<&'a str> {
    let (default, default_name) = match compiler {
        ..=4 => return None,
        5 | 6 => (5, "1.5 in JDK 1.5 and 1.6"),
        7 => (7, "1.7 in JDK 1.7"),
        8 => (8, "1.8 in JDK 1.8"),
        _ => (9, "9 in JDK 9"),
    };
    target
        .strip_prefix("1.")
        .unwrap_or(target)
        .parse::<u32>()
        .ok()
        .filter(|it| (1..default).contains(it))?;
    let source = oldest_source(target);
    for line in [
        "",
        "          WARNING",
        "",
        &format!("The -source switch defaults to {default_name}."),
        &format!("If you specify -target {target} you now must also specify -source {source}."),
        &format!(
            "Ant will implicitly add -source {source} for you.  Please change your build file."
        ),
    ] {
        build.warn(line);
    }
    Some(source)
}
