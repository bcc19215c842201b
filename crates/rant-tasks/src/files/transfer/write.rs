//! Writing the copies: on all cores where the order cannot show.

use std::collections::{HashMap, HashSet};
use std::fs::{self};
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::{Duration, UNIX_EPOCH};

use parking_lot::Mutex;
use rant_engine::{Context, Error, Result};
use rant_fs::{AtomicFile, Stamp};
use rant_incremental::Verdict;
use rant_platform::files::{copy_content, is_read_only};
use rant_types::filters::{FilterSet, Filtering};
use rant_types::freshness::{self, Derivation, GRANULARITY};
use rant_types::resource::{Reader, Resource};
use rayon::prelude::*;

use super::{Plan, Transfer};
use crate::wording::{counted, java_exception, reason};

/// Less work than this is not worth waking other threads for.
const PARALLEL_FILES: usize = 32;
const PARALLEL_BYTES: u64 = 4 << 20;

/// Copies content as a task's attributes ask.
pub(crate) struct Writer<'a> {
    task: &'a Transfer,
    build: &'a Context,
    filter_sets: Vec<FilterSet>,
    is_verbatim: bool,
    /// It may know better than the ages whether a copy is due.
    plan: Option<&'a Plan>,
    /// The sources with bytes that did not survive being read as text.
    damaged: Arc<Mutex<Vec<String>>>,
}

/// Why a copy was not made.
pub(crate) enum Failure {
    Source(io::Error),
    Target(io::Error),
    ReadOnly,
    /// A filter or a resource failed in its own words.
    Other(Error),
}

impl<'a> Writer<'a> {
    pub(crate) fn new(task: &'a Transfer, build: &'a Context) -> Result<Self> {
        let global = task.filtering.then(|| FilterSet::global(build));
        let filter_sets = global.into_iter().chain(task.filter_sets.iter().cloned()).collect();
        let mut writer = Self {
            task,
            build,
            filter_sets,
            is_verbatim: false,
            plan: None,
            damaged: Arc::default(),
        };
        writer.is_verbatim = writer.filtering().is_identity(build)?;
        Ok(writer)
    }

    pub(super) fn following(self, plan: &'a Plan) -> Self {
        Self { plan: Some(plan), ..self }
    }

    fn filtering(&self) -> Filtering<'_> {
        let input = self.task.encoding.unwrap_or_default();
        let output = self.task.output_encoding.unwrap_or(input);
        Filtering { chains: &self.task.filter_chains, sets: &self.filter_sets, input, output }
    }

    /// Whether a copy has the very bytes of its source.
    pub(crate) fn is_verbatim(&self) -> bool {
        self.is_verbatim
    }

    pub(super) fn copy_all(&self, jobs: &[Derivation]) -> Result<()> {
        let pairs: Vec<_> =
            jobs.iter().flat_map(|job| job.targets.iter().map(|it| (&job.source, it))).collect();
        let is_silent = !self.build.logs(self.task.level());
        if is_silent && suit_threads(&pairs) && self.filtering().suits_threads(self.build) {
            return self.copy_at_once(&pairs);
        }
        for (source, target) in pairs {
            let Some(path) = target.file() else { continue };
            if source.file() == Some(path) {
                self.build.log(self.task.level(), format_args!("Skipping self-copy of {source}"));
                continue;
            }
            self.build.log(self.task.level(), format_args!("Copying {source} to {target}"));
            // An earlier copy may have changed the target.
            if let Err(failure) = self.copy(source, &Resource::from_file(path.to_owned())) {
                self.report(failure, source, target)?;
            }
        }
        Ok(())
    }

    fn copy_at_once(&self, pairs: &[(&Resource, &Resource)]) -> Result<()> {
        let first_failure = AtomicUsize::new(usize::MAX);
        let copy = |(index, &(source, target))| {
            if self.task.fail_on_error && index > first_failure.load(Ordering::Relaxed) {
                return None;
            }
            let failure = self.copy(source, target).err()?;
            first_failure.fetch_min(index, Ordering::Relaxed);
            Some((failure, source, target))
        };
        let failures: Vec<_> = pairs.par_iter().enumerate().filter_map(copy).collect();
        self.order_damaged(pairs);
        failures.into_iter().try_for_each(|(why, source, target)| self.report(why, source, target))
    }

    /// Puts the damaged sources in the order of `pairs`, whichever thread came first.
    fn order_damaged(&self, pairs: &[(&Resource, &Resource)]) {
        let mut damaged = self.damaged.lock();
        if damaged.len() > 1 {
            let sources = pairs.iter().map(|(source, _)| source.to_string());
            let places: HashMap<_, _> = sources.zip(0..).collect();
            damaged.sort_by_key(|name| places.get(name).copied().unwrap_or(0));
        }
    }

    fn report(&self, failure: Failure, source: &Resource, target: &Resource) -> Result<()> {
        let error = failure.explain(source, target, |class, text| format!("{class} {text}"));
        if self.task.fail_on_error {
            return Err(error);
        }
        self.build.error(error.message());
        Ok(())
    }

    /// Makes one copy, unless the target is the source or is up to date.
    fn copy(&self, source: &Resource, target: &Resource) -> Result<(), Failure> {
        let is_due = self.task.overwrite == Some(true)
            || !target.exists()
            || self.plan.is_some_and(|it| it.verdict(target) == Verdict::Due)
            || freshness::is_due(source, target, GRANULARITY, self.build);
        if is_due && !is_same_file(source, target) {
            freshness::making(source, target, self.build, || self.overwrite(source, target))
        } else {
            Ok(())
        }
    }

    /// Makes one copy, whatever the age of the target.
    pub(crate) fn overwrite(&self, source: &Resource, target: &Resource) -> Result<(), Failure> {
        let Some(path) = target.file() else { return Ok(()) };
        if source.is_dir() && source.file().is_none() {
            return self.build.files().create_dirs(path).map_err(Failure::Target);
        }
        let copy = match source.file().filter(|_| self.is_verbatim) {
            Some(file) => {
                let content = self.build.files().open(file).map_err(Failure::Source)?;
                let copy = self.create(path, target.exists())?;
                let length = source.metadata().map_or(0, fs::Metadata::len);
                copy_content(&content, copy.as_file(), length).map_err(Failure::Target)?;
                copy
            }
            None => {
                let mut content = self.filtered(source).map_err(Failure::Other)?;
                let mut copy = self.create(path, target.exists())?;
                let mut buffer = BufWriter::with_capacity(64 << 10, &mut copy);
                io::copy(&mut content, &mut buffer).and_then(|_| buffer.flush()).map_err(
                    |cause| cause.downcast().map_or_else(Failure::Target, Failure::Other),
                )?;
                drop(buffer);
                copy
            }
        };
        let millis = source.modified().map_or(0, freshness::millis);
        // Java gives no file a time before 1970, and takes that of another resource for 1970.
        if self.task.preserve_last_modified && (millis >= 0 || source.file().is_none()) {
            let millis = millis.try_into().unwrap_or(0);
            _ = copy.as_file().set_modified(UNIX_EPOCH + Duration::from_millis(millis));
        }
        copy.commit().map_err(Failure::Target)
    }

    fn filtered(&self, source: &Resource) -> Result<Reader> {
        let content = source.open(self.build)?;
        let usual = self.filtering();
        let filtering = Filtering { input: source.charset().unwrap_or(usual.input), ..usual };
        if filtering.is_identity(self.build)? {
            return Ok(content);
        }
        let (damaged, name) = (Arc::clone(&self.damaged), source.to_string());
        let text = filtering.input.decoding_checked(content, move || damaged.lock().push(name));
        Ok(filtering.output.encoding(filtering.filter(text, self.build)?))
    }

    /// Says which copies lost bytes on their way through the filters, as Ant leaves that unsaid.
    pub(crate) fn remark_on_damage(&self) {
        let mut damaged = self.damaged.lock();
        damaged.dedup();
        let subject = match &damaged[..] {
            [] => return,
            [only] => format!("the copy of {only} is"),
            [first, rest @ ..] => {
                format!("the copies of {first} and {} are", counted(rest.len(), "other file"))
            }
        };
        self.build.remark(format_args!(
            "{subject} damaged: bytes that are not valid {} were replaced; copy binary files \
             without filters, and name the encoding of text in `encoding`",
            self.filtering().input
        ));
    }

    fn create(&self, path: &Path, exists: bool) -> Result<AtomicFile, Failure> {
        let files = self.build.files();
        let fresh = || files.create_new(path);
        let created = match if exists { files.create(path) } else { fresh() } {
            Err(_) if exists && self.task.force && !path.is_dir() => fresh(),
            Err(_) if exists && is_read_only(path) => return Err(Failure::ReadOnly),
            Err(cause) if cause.kind() == ErrorKind::NotFound => {
                files.create_parents(path).and_then(|()| fresh())
            }
            outcome => outcome,
        };
        created.map_err(Failure::Target)
    }
}

impl Failure {
    /// The error in Ant's words. `cause` phrases the class and the message of a Java exception.
    pub(crate) fn explain(
        self,
        source: &Resource,
        target: &Resource,
        cause: impl Fn(&str, &str) -> String,
    ) -> Error {
        let of_system = |failure: &io::Error, resource: &Resource| {
            let (class, text) = java_exception(failure, Path::new(&resource.to_string()));
            (cause(class, &text), format!("{resource}: {}", reason(failure)))
        };
        let (cause, help) = match self {
            Self::Other(error) => return error,
            Self::Source(failure) => of_system(&failure, source),
            Self::Target(failure) => of_system(&failure, target),
            Self::ReadOnly => {
                let class = "org.apache.tools.ant.util.ResourceUtils$ReadOnlyTargetFileException";
                let text = format!("can't write to read-only destination file {target}");
                (cause(class, &text), "`force=\"true\"` replaces a read-only file".to_owned())
            }
        };
        Error::new(format_args!("Failed to copy {source} to {target} due to {cause}"))
            .with_help(help)
    }
}

/// Whether two paths lead to one file, through symbolic links.
pub(crate) fn is_same_file(a: &Resource, b: &Resource) -> bool {
    let stamp = |it: &Resource| it.metadata().map(Stamp::from);
    let real = |it: &Resource| fs::canonicalize(it.file()?).ok();
    stamp(b).is_some() && stamp(a) == stamp(b) && real(a) == real(b)
}

/// Whether there is enough to copy, and no copy can touch a file of another.
fn suit_threads(pairs: &[(&Resource, &Resource)]) -> bool {
    let bytes = || pairs.iter().filter_map(|(source, _)| source.metadata()).map(fs::Metadata::len);
    if pairs.len() < 2 || pairs.len() < PARALLEL_FILES && bytes().sum::<u64>() < PARALLEL_BYTES {
        return false;
    }
    let mut targets = HashSet::with_capacity(pairs.len());
    pairs.iter().all(|(_, target)| targets.insert(target.file().map(Path::as_os_str)))
        && pairs.iter().all(|(source, _)| {
            source.file().is_some_and(|file| !targets.contains(&Some(file.as_os_str())))
        })
}
