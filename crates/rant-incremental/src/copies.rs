//! Files that are each made from a source of their own.

use std::collections::{BTreeMap, HashMap};
use std::path::{Path, PathBuf};

use rant_engine::{Context, Result, paths};
use rant_fs::Stamp;
use rant_platform::files::is_read_only;
use rant_types::resource::Resource;
use serde::{Deserialize, Serialize};

use crate::history::History;
use crate::sources::Sources;
use crate::{Digest, Record, Verdict, Version};

/// How a copy relates to its source.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Copying {
    /// It has the same bytes.
    Plain,
    /// It has the same bytes and the same time.
    WithTime,
    /// It passes filters, which may read any property or file. So it is made in every build.
    Filtered,
}

/// One run of a task that copies. Keep it until the task has written its files.
pub struct Copies {
    record: Record<Notes>,
    targets: HashMap<PathBuf, Target>,
}

#[derive(Default, Serialize, Deserialize)]
struct Notes {
    sources: Sources,
    /// For each copy, the digest of what it was made from.
    origins: BTreeMap<String, Digest>,
}

struct Target {
    source: Option<PathBuf>,
    origin: Option<Digest>,
    verdict: Verdict,
    /// Its stamp before the task, which shows afterwards whether the task wrote it.
    stamp: Option<Stamp>,
}

impl Copies {
    /// Starts a run, if the build is incremental. The task names a single `file`, or `folders`, or both.
    pub fn begin(
        destination: &Path,
        file: Option<&Path>,
        folders: &[&Path],
        build: &Context,
    ) -> Option<Self> {
        // With another value of a property, a task may name another file. In the project, the new
        // copy replaces the old. Elsewhere the folder may collect them, as one of releases does.
        let is_in_project = destination.starts_with(&History::of(build)?.project);
        let file = if is_in_project { file.and_then(Path::parent) } else { file };
        let record = Record::open(destination, &[folders, file.as_slice()].concat(), build)?;
        Some(Self { record, targets: HashMap::new() })
    }

    /// Takes every source, due or not, with its copy. Earlier copies that are not among them are removed.
    pub fn plan(&mut self, all: &[(&Resource, &Path)], copying: Copying) -> Result<()> {
        let (folders, files): (Vec<_>, Vec<_>) =
            all.iter().partition(|(source, _)| source.is_dir());
        let sources: Vec<_> = files.iter().map(|&&(source, _)| source).collect();
        let digests = self.record.notes.sources.read(&sources, self.record.history.started);
        let mut origins: HashMap<&Path, (Option<Digest>, &Resource)> = HashMap::new();
        for (&&(source, target), digest) in files.iter().zip(digests) {
            let digest = digest.filter(|_| copying != Copying::Filtered);
            let both = |first: Option<Digest>| Some(Digest::of_parts([first?, digest?]));
            origins.entry(target).and_modify(|it| it.0 = both(it.0)).or_insert((digest, source));
        }

        self.record.remove_copies(|file| origins.contains_key(file))?;
        self.plan_folders(folders.iter().map(|(_, folder): &&(_, &Path)| *folder));
        for (file, (origin, source)) in origins {
            let mut verdict = self.judge(file, origin, source, copying);
            // A later task may have made it read-only, and a clean build would not find it.
            if verdict == Verdict::Due && is_read_only(file) {
                self.record.remove(file)?;
                verdict = Verdict::Unknown;
            }
            let (source, stamp) = (source.file().map(Path::to_owned), Stamp::of(file));
            self.targets.insert(file.to_owned(), Target { source, origin, verdict, stamp });
        }
        Ok(())
    }

    /// What is known about the copy `file`.
    pub fn verdict(&self, file: &Path) -> Verdict {
        match self.targets.get(file) {
            // Of several sources, the first has been copied.
            Some(Target { verdict: Verdict::Due, stamp, .. }) if Stamp::of(file) != *stamp => {
                Verdict::Unknown
            }
            target => target.map_or(Verdict::Unknown, |it| it.verdict),
        }
    }

    fn plan_folders<'a>(&mut self, wanted: impl Iterator<Item = &'a Path>) {
        let record = &mut self.record;
        record.wanted_folders = wanted.map(Path::to_owned).collect();
        record.outputs.folders.retain(|name| {
            let folder = paths::from_text(name);
            let is_wanted = record.wanted_folders.contains(&*folder);
            record.emptied.extend((!is_wanted).then(|| folder.into_owned()));
            is_wanted
        });
        record.remove_empty_folders();
        let new = record.wanted_folders.iter().filter(|it| !it.exists());
        record.outputs.folders.extend(new.map(|it| paths::to_text(it).into_owned()));
    }

    fn judge(
        &mut self,
        file: &Path,
        origin: Option<Digest>,
        source: &Resource,
        copying: Copying,
    ) -> Verdict {
        let record = &mut self.record;
        let current = if copying == Copying::Plain { Verdict::Current } else { Verdict::Unknown };
        if record.is_made_earlier(file) {
            // In a clean build the file would be new, and so newer than an old source.
            record.forget(file);
            let is_old = source.modified().is_some_and(|time| time < record.history.started);
            let is_kept = is_old && copying != Copying::WithTime && file.exists();
            return if is_kept { Verdict::Current } else { Verdict::Unknown };
        }
        let known = record.notes.origins.get(&*paths::to_text(file));
        match record.outputs.unchanged(file) {
            Some(it) if !it.is_reworked && origin.is_some() && known == origin.as_ref() => current,
            Some(_) => Verdict::Due,
            // Writing the same bytes again loses nothing, and makes the file rant's to remove.
            None if origin.is_some()
                && origin == Version::read(file, None).ok().map(|it| it.digest()) =>
            {
                if Stamp::of(file) == source.metadata().map(Stamp::from) {
                    return Verdict::Unknown;
                }
                Verdict::Due
            }
            // Somebody has changed the copy. As in Ant, a change of the source replaces that.
            None if known.zip(origin).is_some_and(|(known, now)| *known != now) => Verdict::Due,
            None => Verdict::Unknown,
        }
    }
}

impl Drop for Copies {
    fn drop(&mut self) {
        let record = &mut self.record;
        for (file, Target { source, origin, stamp, .. }) in &self.targets {
            let is_skipped = || record.is_made_earlier(file);
            if Stamp::of(file) != *stamp && !is_skipped() {
                record.add_copy(file, source.as_deref());
                let name = paths::to_text(file).into_owned();
                match origin {
                    Some(origin) => record.notes.origins.insert(name, *origin),
                    None => record.notes.origins.remove(&name),
                };
            }
        }
        record.notes.origins.retain(|file, _| record.outputs.files.contains_key(file));
    }
}
