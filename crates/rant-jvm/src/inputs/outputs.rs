//! Where the compiler writes.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use rant_engine::{JobOutput, Result, bail};

use super::command::CommandLine;
use super::options::Meaning;
use super::search::{Holding, Search};

/// The outputs of a run that has no annotation processor or plug-in.
pub(super) fn of_compiler(
    line: &CommandLine<'_>,
    sources: &[PathBuf],
    search: &Search,
) -> Result<Vec<JobOutput>> {
    let mut for_classes: BTreeSet<_> = line.files(Meaning::Destination).collect();
    if for_classes.is_empty() {
        for_classes.extend(sources.iter().filter_map(|it| it.parent()).map(Path::to_owned));
        for place in search.places.iter().filter(|it| it.sought.includes_sources()) {
            if matches!(&place.holds, Holding::Jar(jar) if jar.has_sources) {
                bail!("it has no destdir for the sources in {}", place.path.display());
            }
            let has_sources = place.files().iter().any(|it| it.name.ends_with(".java"));
            for_classes.extend(has_sources.then(|| place.path.clone()));
        }
    }
    let classes = outermost(for_classes).into_iter().map(|it| JobOutput::new(it, ".class"));
    Ok(classes.chain(line.files(Meaning::Headers).map(|it| JobOutput::new(it, ".h"))).collect())
}

/// The outputs of a run with a processor or plug-in, which may write any file in these folders.
pub(super) fn of_extensions(
    line: &CommandLine<'_>,
    sources: &[PathBuf],
    search: &Search,
) -> Result<Vec<JobOutput>> {
    if !line.has(Meaning::Destination) {
        bail!("it has an annotation processor and no destdir");
    }
    let folders = outermost(folders(line).collect());
    let found = search.source_files().filter(|it| it.name.ends_with(".java")).map(|it| &it.path);
    let is_inside = |source: &&PathBuf| folders.iter().any(|it| source.starts_with(it));
    if let Some(source) = sources.iter().chain(found).find(is_inside) {
        bail!("an annotation processor may write to its source {}", source.display());
    }
    Ok(folders.into_iter().map(|folder| JobOutput::new(folder, "")).collect())
}

/// The folders that the options name for the compiler's outputs.
pub(super) fn folders(line: &CommandLine<'_>) -> impl Iterator<Item = PathBuf> {
    let meanings = [Meaning::Destination, Meaning::Headers, Meaning::GeneratedSources];
    meanings.into_iter().flat_map(|meaning| line.files(meaning))
}

fn outermost(folders: BTreeSet<PathBuf>) -> Vec<PathBuf> {
    let mut folders = Vec::from_iter(folders);
    folders.dedup_by(|later, earlier| later.starts_with(earlier));
    folders
}
