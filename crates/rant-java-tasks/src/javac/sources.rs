//! Finds the sources of `<javac>`, and the class that each is compiled to.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rant_engine::{Context, Result, bail, paths};
use rant_types::collections::FileSelection;
use rant_types::freshness::Derivation;
use rant_types::resource::Resource;

use super::module_roots;

/// Where the sources are.
pub(super) enum Layout {
    Trees(Vec<PathBuf>),
    /// Patterns for the trees of several modules.
    Modules(Vec<PathBuf>),
}

impl Layout {
    pub(super) fn roots(&self) -> &[PathBuf] {
        let (Self::Trees(roots) | Self::Modules(roots)) = self;
        roots
    }

    /// The selected files of each tree. A Java source has its class as its target.
    pub(super) fn find(
        &self,
        selection: &FileSelection,
        dest_dir: Option<&Path>,
        build: &Context,
    ) -> Result<Vec<Vec<Derivation>>> {
        let scan = |root: &Path, classes: &Path| {
            let (files, classes) =
                (selection.scan_for(".java", root, build)?.files, Arc::from(classes));
            Ok(files.into_iter().map(|source| with_class(source, &classes)).collect())
        };
        match self {
            Self::Trees(roots) => roots
                .iter()
                .map(|root| match root.exists() {
                    true => scan(root, dest_dir.unwrap_or(root)),
                    false => bail!("srcdir \"{}\" does not exist!", root.display()),
                })
                .collect(),
            Self::Modules(patterns) => module_roots::find(patterns, build)?
                .iter()
                .map(|(module, root)| scan(root, &dest_dir.unwrap_or(root).join(module)))
                .collect(),
        }
    }
}

fn with_class(source: Resource, classes: &Arc<Path>) -> Derivation {
    let class = source.name().strip_suffix(".java").map(|stem| {
        let name = format!("{stem}.class");
        let file = paths::join(classes, &name);
        Resource::in_dir(classes, name, file)
    });
    Derivation { source, targets: Vec::from_iter(class) }
}
