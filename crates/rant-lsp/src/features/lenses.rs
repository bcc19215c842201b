//! How to run each target of a file.

use std::collections::HashMap;
use std::path::PathBuf;

use rant_engine::Location;

use super::View;
use crate::text::is_in;

pub(crate) struct Run {
    pub(crate) at: Location,
    /// For a file that is imported, this is the one that imports it.
    pub(crate) buildfile: PathBuf,
    pub(crate) target: String,
}

pub(crate) fn runs(view: &View) -> Vec<Run> {
    let (project, file) = (view.project().build.project(), &view.text.path);
    let targets = project.targets();
    // An included or overridden target is known only by a name with a prefix.
    let mut known_as = HashMap::new();
    for target in targets.iter().filter(|it| is_in(it.location(), file)) {
        known_as.entry(target.node().attribute("name")).or_insert(target.name());
    }
    let nodes = view.text.root().into_iter().flat_map(|root| &root.children);
    let nodes = nodes.filter(|it| matches!(it.name.local(), "target" | "extension-point"));
    let runs = nodes.filter_map(|node| {
        let written = node.attribute("name");
        let target = known_as.get(&written).copied().or(written)?;
        // A command line would take it for an option.
        (!target.is_empty() && !target.starts_with('-')).then(|| Run {
            at: node.name_location(),
            buildfile: project.file().unwrap_or(file).to_owned(),
            target: target.to_owned(),
        })
    });
    runs.collect()
}
