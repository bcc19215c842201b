//! `<native2ascii>`: writes the characters of files as Unicode escapes, or the reverse.

use std::collections::HashSet;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use rant_engine::{
    Context, Effects, Element, Error, JavaNeed, Level, MayNeedJava, Result, Task, Unconfigured,
    bail, paths,
};
use rant_platform::conventions::LINE_SEPARATOR;
use rant_types::charset::Charset;
use rant_types::collections::{FileSelection, Path as SearchPath};
use rant_types::filters::{escape_unicode, unescape_unicode};
use rant_types::freshness::{self, Derivation, GRANULARITY};
use rant_types::mappers::{Mapping, leads_outside};
use rant_types::process::Arg;
use rant_types::resource::Resource;
use rant_types::text::split_line_ending;
use rayon::prelude::*;

use crate::wording::{counted, reason};

/// The names of Ant's own converter.
const BUILT_IN: [&str; 2] = ["default", "builtin"];

/// Fewer files than this are not worth waking other threads for.
const BATCH: usize = 16;

/// Converts files to ASCII with `\uXXXX` escapes, unless their results are up to date. Each line
/// gets this system's ending.
#[derive(Element)]
pub(super) struct Native2Ascii {
    /// The directory whose selected files to convert; the base directory if absent.
    src: Option<PathBuf>,
    /// The directory for the results.
    #[element(missing = "The dest attribute must be set.")]
    dest: PathBuf,
    /// What the results have in place of the extension of their sources, unless there is a mapper.
    ext: Option<String>,
    /// The encoding of the sources, or with `reverse` that of the results.
    encoding: Option<Charset>,
    /// Whether to turn escapes into characters instead.
    reverse: bool,
    /// The converter: `default` or `builtin`. Any other runs the task in the JVM.
    #[expect(dead_code, reason = "`java_need` reads it")]
    implementation: Option<String>,
    /// An argument for another converter. The built-in one takes none.
    #[element(child, name = "arg")]
    #[expect(dead_code, reason = "only a converter in the JVM reads it")]
    args: Vec<ConverterArg>,
    /// Where the class of another converter is.
    #[element(child, name = "implementationclasspath")]
    #[expect(dead_code, reason = "only a converter in the JVM reads it")]
    class_path: Vec<SearchPath>,
    #[element(flatten)]
    mapping: Mapping,
    #[element(flatten)]
    selection: FileSelection,
}

/// An argument for a converter.
#[derive(Element)]
#[expect(dead_code, reason = "only a converter in the JVM reads it")]
struct ConverterArg {
    /// The only converter that gets it.
    implementation: Option<String>,
    #[element(flatten)]
    arg: Arg,
}

impl MayNeedJava for Native2Ascii {
    fn java_need(element: Unconfigured<'_>) -> Option<JavaNeed> {
        let name = element.value("implementation")?;
        (!BUILT_IN.contains(&&*name)).then_some(JavaNeed::FOR_CLASS)
    }
}

impl Task for Native2Ascii {
    fn effects(&self, build: &Context) -> Effects {
        let may_leave = self.ext.as_deref().is_some_and(leads_outside);
        let targets =
            if may_leave { Effects::anywhere() } else { self.mapping.targets_from(&self.dest) };
        Effects::none().reads_inputs().reads(self.src(build)).writes(targets)
    }

    fn run(&self, build: &Context) -> Result<()> {
        let src = self.src(build);
        if src == self.dest && self.ext.is_none() && !self.mapping.is_set() {
            bail!("The ext attribute or a mapper must be set if src and dest dirs are the same.");
        }
        let sources = self.selection.scan(src, build)?.files.into_iter();
        let all = sources.map(|source| self.derivation(source, build)).collect::<Result<_>>()?;
        let due = freshness::out_of_date(all, GRANULARITY, build);
        if due.is_empty() {
            return Ok(());
        }
        let (count, src, dest) = (counted(due.len(), "file"), src.display(), self.dest.display());
        build.info(format_args!("Converting {count} from {src} to {dest}"));
        if build.logs(Level::Verbose) || !are_independent(&due) {
            return due.iter().try_for_each(|it| self.convert(it, build));
        }
        let outcomes = due.par_iter().with_min_len(BATCH).map(|it| self.convert(it, build));
        outcomes.find_first(Result::is_err).unwrap_or(Ok(()))
    }
}

impl Native2Ascii {
    fn src<'a>(&'a self, build: &'a Context) -> &'a Path {
        self.src.as_deref().unwrap_or(build.base_dir())
    }

    fn derivation(&self, source: Resource, build: &Context) -> Result<Derivation> {
        let name = source.name();
        let names = match &self.ext {
            // As in Ant, the last dot counts even if it is in the name of a directory.
            Some(ext) if !self.mapping.is_set() => {
                vec![name.rsplit_once('.').map_or(name, |(stem, _)| stem).to_owned() + ext]
            }
            _ => self.mapping.map(name, build)?,
        };
        let target = |name: String| {
            let inside = paths::from_text(name.trim_start_matches(std::path::is_separator));
            Resource::from_file(self.dest.join(inside)).renamed(name)
        };
        Ok(Derivation { targets: names.into_iter().map(target).collect(), source })
    }

    fn convert(&self, job: &Derivation, build: &Context) -> Result<()> {
        let (Some(source), Some(target)) = (job.source.file(), first_target(job)) else {
            return Ok(());
        };
        if source == target {
            bail!("file {} would overwrite itself", source.display());
        }
        if let Some(parent) = target.parent().filter(|it| !it.exists()) {
            build.files().create_dirs(parent).map_err(|cause| {
                Error::new(format_args!("cannot create parent directory {}", parent.display()))
                    .with_help(reason(&cause))
            })?;
        }
        build.verbose(format_args!("converting {}", job.source.name()));
        self.write(source, target, build).map_err(|cause| {
            let (source, target) = (source.display(), target.display());
            Error::new("Exception trying to translate data")
                .with_help(format!("from {source} to {target}: {}", reason(&cause)))
        })
    }

    fn write(&self, source: &Path, target: &Path, build: &Context) -> io::Result<()> {
        let native = self.encoding.unwrap_or_default();
        let (input, output, convert): (_, _, fn(&str) -> String) = match self.reverse {
            true => (Charset::default(), native, unescape_unicode),
            false => (native, Charset::default(), escape_unicode),
        };
        let lines = input.decoding(build.files().open(source)?).lines_with_any_ending();
        let text = lines.rewrite(move |it| Ok(convert(split_line_ending(&it).0) + LINE_SEPARATOR));
        let mut file = BufWriter::new(build.files().create(target)?);
        io::copy(&mut output.encoding(text), &mut file)?;
        file.flush()?;
        file.into_inner()?.commit()
    }
}

/// A mapper may give more, but only this one is written.
fn first_target(job: &Derivation) -> Option<&Path> {
    job.targets.first()?.file()
}

/// Whether no conversion touches a file of another.
fn are_independent(jobs: &[Derivation]) -> bool {
    let mut files = HashSet::new();
    jobs.iter().all(|job| files.insert(job.source.file()) && files.insert(first_target(job)))
}
