//! `<zip>`, and what the tasks that write zip files share.

mod job;
mod options;
mod plan;

use rant_engine::{Choice, Context, Effects, Element, Error, Result, Task, bail};
use rant_types::archive::Contents;
use rant_types::archive::zip::Zip64Mode;
use rant_types::collections::Collection;

pub(super) use self::job::Job;
pub(super) use self::options::ZipOptions;
pub(super) use self::plan::Plan;

/// Packs files into a zip file, unless it is up to date.
#[derive(Element)]
pub(super) struct Zip {
    #[element(flatten)]
    options: ZipOptions,
    /// What to do if there is nothing to pack.
    #[element(default = "skip")]
    when_empty: WhenEmpty,
    /// When to use the extensions that allow more than 4 GiB and 65,535 entries.
    #[element(default = "as-needed")]
    zip64_mode: Zip64Mode,
    /// What to pack.
    #[element(nested)]
    sources: Vec<Collection>,
}

#[derive(Choice, Clone, Copy, PartialEq, Eq)]
pub(super) enum WhenEmpty {
    Fail,
    Skip,
    Create,
}

impl Task for Zip {
    fn effects(&self, _: &Context) -> Effects {
        self.options.effects()
    }

    fn warnings(&self, build: &Context) -> Vec<Error> {
        self.options.warnings(self.sources.iter().map(|it| Contents::of(&**it, build)), build)
    }

    fn run(&self, build: &Context) -> Result<()> {
        if self.sources.is_empty() && !self.options.has_sources() {
            bail!(
                "basedir attribute must be set, or at least one resource collection must be given!"
            );
        }
        let sources = self.sources.iter().map(|source| Contents::of(&**source, build));
        let mut job = Job::new("zip", &self.options, sources, build)?;
        if job.is_empty() {
            if job.goes_on_when_empty(self.when_empty)? && !job.exists {
                build.info(format_args!("Note: creating empty zip archive {}", job.dest.display()));
                Plan::new(&job).write(self.zip64_mode)?;
            }
            return Ok(());
        }
        if !job.find_changes()? {
            return Ok(());
        }
        job.announce();
        let sources = job.take_sources();
        let mut plan = Plan::new(&job);
        plan.add_all(sources, &mut |_, _| true)?;
        plan.write(self.zip64_mode)
    }
}
