//! Answers questions about a build without running it.
//!
//! An [`Inquiry`] previews the build. A task really runs if its [effects](rant_engine::Effects)
//! are only to read files and to set properties; all others are withheld. An answer that may rest
//! on a withheld task names it as a [`Doubt`].
//!
//! ```
//! let folder = tempfile::tempdir()?;
//! let file = folder.path().join("build.xml");
//! std::fs::write(&file, r#"<project>
//!   <mkdir dir="out"/>
//!   <target name="jar" depends="compil"/>
//!   <target name="compile"/>
//! </project>"#)?;
//!
//! let inquiry = rant_check::Inquiry::new(rant_engine::Engine::new(rant_tasks::registry()));
//! let report = inquiry.check(&file);
//! assert_eq!(report.findings[0].fault.help(), Some("did you mean `compile`?"));
//! assert!(!folder.path().join("out").exists());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod check;
mod explain;
mod graph;
mod preview;
mod shape;
mod tree;

use std::path::Path;
use std::sync::Arc;

use rant_engine::{Context, Engine, Result, Target};

pub use crate::check::{Finding, Meaning, Report, Severity, Survey, Surveyed};
pub use crate::explain::{Attempt, Explanation, Setter};
pub use crate::graph::Graph;
pub use crate::preview::{Action, Doubt, Expanded, Plan, Step};
use crate::preview::{Preview, Purpose, TopLevel};
pub use crate::tree::{descendants, is_literal, may_become};

/// One question about one build.
pub struct Inquiry {
    build: Context,
    preview: Arc<Preview>,
}

/// The targets of a project.
#[non_exhaustive]
pub struct Listing {
    /// The project's name.
    pub name: Option<String>,
    /// Its description.
    pub description: Option<String>,
    /// Its default target.
    pub default: Option<String>,
    /// Its targets by name. An imported one is there once, under the name that it was given first.
    pub targets: Vec<Arc<Target>>,
    /// The withheld tasks that might bring further targets.
    pub doubts: Vec<Doubt>,
}

impl Inquiry {
    /// An inquiry into the build that `engine` would run.
    pub fn new(engine: Engine) -> Self {
        let preview = Arc::new(Preview::default());
        let build = engine.read_only(true).supervisor(preview.clone()).start();
        build.project().add_listener(preview.clone());
        Self { build, preview }
    }

    /// The project, to be given the properties of the command line.
    pub fn build(&self) -> &Context {
        &self.build
    }

    /// The targets of `file`, and of what it imports.
    pub fn list(self, file: &Path) -> Result<Listing> {
        self.preview.set_purpose(Purpose::Survey);
        self.build.load(file)?;
        let top_level = TopLevel::take(&self.build);
        if let Some(failed) = top_level.faults.into_iter().chain(top_level.failed_imports).next() {
            return Err(failed);
        }
        let project = self.build.project();
        let mut targets = tree::distinct(&project.targets());
        targets.sort_by(|a, b| a.name().cmp(b.name()));
        Ok(Listing {
            name: project.name().map(str::to_owned),
            description: project.description(),
            default: project.default_target().map(str::to_owned),
            targets,
            doubts: top_level.doubtful_imports,
        })
    }

    /// What running `targets`, or else the default one, would do.
    pub fn dry_run(self, file: &Path, targets: &[String]) -> Plan {
        self.preview.set_purpose(Purpose::Plan);
        let failure = self.build.run(file, targets).err();
        let record = self.preview.finish();
        let is_cut_short = record.is_cut_short;
        Plan { steps: record.steps, failure: failure.filter(|_| !is_cut_short), is_cut_short }
    }
}
