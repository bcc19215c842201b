//! Answers questions about a build without running it.
//!
//! An [`Inquiry`] rehearses the build. Tasks that only read, such as `<property>`, `<condition>`
//! and `<import>`, really run; all others are withheld. An answer that may rest on a withheld task
//! names it as a [`Doubt`].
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
mod nature;
mod rehearsal;
mod tree;

use std::path::Path;
use std::sync::Arc;

use rant_engine::{Context, Engine, Result, Target};

pub use crate::check::{Finding, Report, Severity};
pub use crate::explain::{Attempt, Explanation, Setter};
pub use crate::graph::Graph;
use crate::rehearsal::Rehearsal;
pub use crate::rehearsal::{Action, Doubt, Expanded, Plan, Step};

/// One question about one build.
pub struct Inquiry {
    build: Context,
    rehearsal: Arc<Rehearsal>,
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
        let rehearsal = Arc::new(Rehearsal::default());
        let build = engine.supervisor(rehearsal.clone()).start();
        build.project().add_listener(rehearsal.clone());
        Self { build, rehearsal }
    }

    /// The project, to be given the properties of the command line.
    pub fn build(&self) -> &Context {
        &self.build
    }

    /// The targets of `file`, and of what it imports.
    pub fn list(self, file: &Path) -> Result<Listing> {
        self.rehearsal.go_past_failures();
        self.build.load(file)?;
        let record = self.rehearsal.finish();
        if let Some(failed) = record.failed_imports.into_iter().next() {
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
            doubts: record.doubtful_imports,
        })
    }

    /// What running `targets`, or else the default one, would do.
    pub fn dry_run(self, file: &Path, targets: &[String]) -> Plan {
        self.rehearsal.keep_steps();
        let failure = self.build.run(file, targets).err();
        Plan { steps: self.rehearsal.finish().steps, failure }
    }
}
