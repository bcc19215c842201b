//! What `<copy>`, `<move>` and `<sync>` share: working out what goes where, and writing it.

mod history;
mod plan;
mod sources;
mod write;

use std::path::{Path, PathBuf};

use rant_engine::{Context, Effects, Element, Error, Level, Result};
use rant_types::charset::Charset;
use rant_types::collections::Collection;
use rant_types::filters::{FilterChain, FilterSet};
use rant_types::freshness::Derivation;
use rant_types::mappers::Mapping;

pub(super) use self::plan::Plan;
pub(super) use self::write::{Writer, is_same_file};
use crate::wording::{counted, detail};

/// The sources, their destination, and what happens to them on the way.
#[derive(Element, Clone, Default)]
pub(crate) struct Transfer {
    /// A single source.
    pub(super) file: Option<PathBuf>,
    /// The destination of a single source.
    pub(super) to_file: Option<PathBuf>,
    /// The directory that the sources go to.
    pub(super) to_dir: Option<PathBuf>,
    /// Whether a destination is replaced even if it is no older than its source. The default is
    /// no for `<copy>` and yes for `<move>`.
    pub(super) overwrite: Option<bool>,
    /// Whether a destination is replaced even if it is read-only.
    pub(super) force: bool,
    /// Whether a copy gets the time of its source.
    pub(super) preserve_last_modified: bool,
    /// By how many milliseconds a source must be newer than its destination; 1000 if absent.
    pub(super) granularity: Option<i64>,
    /// Whether all files go straight into `todir`, without their directories.
    pub(super) flatten: bool,
    /// Whether the selected directories are created even if no file goes into them.
    #[element(default = "true")]
    pub(super) include_empty_dirs: bool,
    /// Whether a source goes to each name that the mapper gives, and not just to the first.
    pub(super) enable_multiple_mappings: bool,
    /// Whether the tokens that `<filter>` has defined are replaced.
    pub(super) filtering: bool,
    /// The encoding of the sources.
    pub(super) encoding: Option<Charset>,
    /// The encoding to write, if it is another.
    pub(super) output_encoding: Option<Charset>,
    /// Whether a missing source or a failure stops the build.
    #[element(default = "true")]
    pub(super) fail_on_error: bool,
    /// Whether a missing source that does not stop the build goes unmentioned.
    pub(super) quiet: bool,
    /// Whether to name each file.
    pub(super) verbose: bool,
    /// Whether a resource that does not exist is passed over.
    #[element(skip)]
    pub(super) skips_missing: bool,
    /// Whether the sources go away, so that an incremental build must not miss them.
    #[element(skip)]
    pub(super) removes_sources: bool,
    /// Tokens to replace in the content.
    #[element(child, name = "filterset")]
    pub(super) filter_sets: Vec<FilterSet>,
    /// Filters for the content, which come before the filter sets.
    #[element(child, name = "filterchain")]
    pub(super) filter_chains: Vec<FilterChain>,
    #[element(flatten)]
    pub(super) mapping: Mapping,
    /// The sources.
    #[element(nested)]
    pub(super) collections: Vec<Collection>,
}

impl Transfer {
    pub(super) fn effects(&self) -> Effects {
        // A mapper also lets through names such as `../x`, which an archive's entries may have.
        let has_unchecked_names = self.mapping.is_set() && !self.has_only_file_sets();
        let targets = self.to_dir.as_deref().map(|dir| {
            if has_unchecked_names { Effects::anywhere() } else { self.mapping.targets_from(dir) }
        });
        Effects::none().reads_inputs().writes(&self.to_file).writes(targets)
    }

    pub(super) fn level(&self) -> Level {
        detail(self.verbose)
    }

    /// Copies what `plan` lists.
    pub(super) fn copy(&self, plan: &Plan, build: &Context) -> Result<()> {
        let writer = Writer::new(self, build)?.following(plan);
        let copy_all = |jobs: &[Derivation], noun| {
            if !jobs.is_empty() {
                let (count, dir) = (counted(jobs.len(), noun), plan.dir.display());
                build.info(format_args!("Copying {count} to {dir}"));
            }
            writer.copy_all(jobs)
        };
        copy_all(&plan.files, "file")?;
        let targets = plan.dirs.iter().flat_map(|job| &job.targets);
        let created = targets.filter(|dir| dir.file().is_some_and(|it| create_dir(it, build)));
        plan.report_dirs("Copied", created.count(), build);
        copy_all(&plan.others, "resource")?;
        writer.remark_on_damage();
        Ok(())
    }

    /// Fails with a source that is missing, or warns of it, as the task asks.
    fn missing(&self, error: Error, build: &Context) -> Result<()> {
        if self.fail_on_error {
            return Err(error);
        }
        if !self.quiet {
            let message = error.message();
            build.error(format_args!("Warning: {}", message.trim_start_matches("Warning: ")));
        }
        Ok(())
    }
}

/// Creates a directory unless there is something of its name, and says whether it did.
pub(super) fn create_dir(dir: &Path, build: &Context) -> bool {
    let failed = |_: &_| build.error(format_args!("Unable to create directory {}", dir.display()));
    !dir.exists() && build.files().create_dirs(dir).inspect_err(failed).is_ok()
}
