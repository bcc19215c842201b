//! The parts of a compiler's command line that stay the same whichever sources it is given.

use std::env;
use std::path::{Path, PathBuf};

use rant_classfile::PrivateMethods;
use rant_engine::{At, Context, Result, bail, paths};
use rant_fs::{Fingerprint, Ingredient};
use rant_incremental::Digest;
use serde::{Deserialize, Serialize};

use super::command::{CommandLine, without_value};
use super::jar::Summary;
use super::options::Meaning;
use super::search::{Search, Sought};
use super::view::View;
use super::{PLUGINS, PROCESSORS, Process, ToolRun, runtime};
use crate::ant_opts;

const ABI: View = View::Abi(PrivateMethods::Hidden);

/// With these options, what is written for a source depends on which others are given.
const FOR_WHOLE_RUNS: [&str; 2] = ["-proc:only", "--processor-module-path"];

/// A task whose sources can be compiled apart.
pub(crate) struct Setup {
    /// All that makes every source due when it changes, each with its name.
    pub(crate) settings: Vec<(String, Digest)>,
    /// The destination, and then the rest of the class path, the source path and the processor path.
    pub(crate) places: Vec<(PathBuf, Purpose)>,
    /// Where the C headers of native methods go.
    pub(crate) header_dir: Option<PathBuf>,
    runs_processors: bool,
    has_processor_path: bool,
}

/// What the compiler looks for in a folder or jar.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Purpose {
    Classes,
    Sources,
    Both,
    Processors,
}

impl Purpose {
    pub(crate) fn includes(self, name: &str) -> bool {
        matches!(self, Self::Classes | Self::Both) && name.ends_with(".class")
            || matches!(self, Self::Sources | Self::Both) && name.ends_with(".java")
    }
}

/// What a folder or jar has for the compiler, besides classes and sources.
#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct Offers {
    pub(crate) is_archive: bool,
    /// The entries that its manifest adds to the path.
    pub(crate) added: Vec<String>,
    processors: bool,
    plugins: bool,
}

impl Offers {
    pub(crate) fn of_folder(folder: &Path) -> Self {
        let [processors, plugins] = [PROCESSORS, PLUGINS].map(|it| folder.join(it).exists());
        Self { processors, plugins, ..Self::default() }
    }

    pub(crate) fn of_jar(file: &Path) -> Result<Self> {
        let jar = Summary::without_content(file)?;
        let added = jar.added_entries(file).into_iter().map(|it| paths::to_text(&it).into_owned());
        Ok(Self {
            is_archive: jar.is_archive,
            added: added.collect(),
            processors: jar.has_processors,
            plugins: jar.has_plugins,
        })
    }
}

impl ToolRun<'_> {
    /// The set-up of a compiler that is given no sources yet. An error says why they cannot be
    /// compiled apart.
    pub(crate) fn setup(&self, build: &Context) -> Result<Setup> {
        let here = env::current_dir().at(".")?;
        let line = CommandLine::parse(self.tool, self.arguments, &here)?;
        refuse_options(&line)?;
        if !matches!(self.process, Process::Shared) {
            self.refuse_own_process(&line, build)?;
        }
        let mut inputs = Fingerprint::default();
        runtime::describe(self, &line, &mut inputs, build)?;
        inputs.setting("the command line", line.options.join("\0"));
        let others = Search::open(libraries(&line), ABI, |_| false, &mut inputs, build)?;
        others.describe(&mut inputs, build)?;

        let class_path = line.entries(Meaning::ClassPath);
        if class_path.first() != line.files(Meaning::Destination).last().as_ref() {
            bail!("its class path does not start with its destdir");
        }
        if class_path.iter().any(|entry| entry.ends_with("*")) {
            bail!("its class path has a wildcard");
        }
        // Without a source path, sources are looked for among the classes.
        let purpose = if line.has(Meaning::SourcePath) { Purpose::Classes } else { Purpose::Both };
        let source_path = line.values(Meaning::SourcePath).filter(|path| !path.is_empty());
        let places = (class_path.into_iter().map(|it| (it, purpose)))
            .chain(source_path.flat_map(|path| line.split(path)).map(|it| (it, Purpose::Sources)))
            .chain(
                line.entries(Meaning::ProcessorPath)
                    .into_iter()
                    .map(|it| (it, Purpose::Processors)),
            );
        Ok(Setup {
            settings: settings_of(&inputs),
            places: places.collect(),
            header_dir: line.files(Meaning::Headers).last(),
            runs_processors: line.options.iter().rfind(|it| it.starts_with("-proc:"))
                != Some(&"-proc:none"),
            has_processor_path: line.has(Meaning::ProcessorPath),
        })
    }

    /// Dependencies are recorded in the build's JVM, so that must do just what a forked compiler would.
    fn refuse_own_process(&self, line: &CommandLine<'_>, build: &Context) -> Result<()> {
        let is_harmless = |option: &String| {
            runtime::SIZES.iter().chain(&["-Xshare"]).any(|it| option.starts_with(it))
        };
        if let Some(option) = line.for_jvm.iter().chain(&ant_opts()).find(|it| !is_harmless(it)) {
            bail!("it is forked, and only one JVM has the option {}", without_value(option));
        }
        let forked = CommandLine::parse(self.tool, self.arguments, build.base_dir())?;
        if self.places(line)? != self.places(&forked)? {
            bail!("it is forked, and has a relative path");
        }
        Ok(())
    }
}

impl Setup {
    /// Fails with the name of a setting that differs from the `earlier` ones.
    pub(crate) fn compare_with(&self, earlier: &[(String, Digest)]) -> Result<()> {
        let mut both = self.settings.iter().chain(earlier);
        match both.find(|it| !earlier.contains(it) || !self.settings.contains(it)) {
            Some((name, _)) => bail!("{name} changed"),
            None => Ok(()),
        }
    }

    /// Fails if the compiler would run code from this place. Such code may read and write anything.
    pub(crate) fn refuse_extensions(
        &self,
        place: &Path,
        purpose: Purpose,
        offers: &Offers,
    ) -> Result<()> {
        let is_searched = purpose != Purpose::Sources
            && self.has_processor_path == (purpose == Purpose::Processors);
        match offers {
            Offers { processors: true, .. } if is_searched && self.runs_processors => {
                bail!("{} has an annotation processor", place.display())
            }
            Offers { plugins: true, .. } if is_searched => {
                bail!("{} has a plug-in for the compiler", place.display())
            }
            _ => Ok(()),
        }
    }
}

fn refuse_options(line: &CommandLine<'_>) -> Result<()> {
    for (meaning, reason) in [
        (Meaning::Extension, "it runs an annotation processor or a plug-in"),
        (Meaning::ModuleSourcePath, "it compiles several modules"),
        (Meaning::Patch, "it patches a module"),
    ] {
        if line.has(meaning) {
            bail!("{reason}");
        }
    }
    if line.values(Meaning::DocLint).any(|groups| groups != ":none") {
        bail!("it checks doc comments");
    }
    if let Some(option) = line.options.iter().find(|it| FOR_WHOLE_RUNS.contains(&without_value(it)))
    {
        bail!("it has the option {}", without_value(option));
    }
    if !line.has(Meaning::Destination) {
        bail!("it has no destdir");
    }
    match line.operands.first() {
        Some(operand) => bail!("it has the argument {operand}"),
        None => Ok(()),
    }
}

/// The boot class path, the module path and their like. They are followed only as a whole.
fn libraries(line: &CommandLine<'_>) -> Vec<(PathBuf, Sought)> {
    let classes = line.entries(Meaning::Classes).into_iter().map(|it| (it, Sought::Classes));
    classes
        .chain(line.entries(Meaning::Libraries).into_iter().map(|it| (it, Sought::Libraries)))
        .collect()
}

/// The digest of each ingredient, with its name.
pub(crate) fn settings_of(inputs: &Fingerprint) -> Vec<(String, Digest)> {
    let digest = |ingredient: &Ingredient| match ingredient {
        Ingredient::Content(digest) => (*digest).into(),
        other => Digest::of_parts([format!("{other:?}")]),
    };
    inputs.ingredients().iter().map(|(name, it)| (name.clone(), digest(it))).collect()
}

/// The digest of what other sources can see of a class, which for a local one is nothing.
pub(crate) fn abi_of(class: &[u8]) -> Option<Digest> {
    ABI.digest(class).map(Digest::from)
}
