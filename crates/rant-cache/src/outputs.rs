//! Finds the files that a job has written, and writes them again.

use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::io::{self, Write};
use std::path::{Component, Path, PathBuf};
use std::time::{Duration, SystemTime};
use std::{env, fs, thread};

use rant_engine::{At, Error, JobOutput, Result, bail, paths};
use rant_fs::{AtomicFile, Fingerprint, Sha256, Stamp, is_temporary_name};
use rant_platform::{access, files};
use rayon::prelude::*;
use walkdir::WalkDir;

use crate::entry::{Entry, File, Name};
use crate::places::Places;
use crate::timings::is_test_report;

/// An entry is held in memory, and a larger one would take longer to fetch than most jobs run.
const LARGEST_RESULT: u64 = 512 << 20;

/// Fewer files than this are not worth waking other threads for.
const BATCH: usize = 32;

/// The outputs of one job.
pub(crate) struct Outputs<'a> {
    pub(crate) all: &'a [JobOutput],
    pub(crate) places: &'a Places,
}

/// What is in the outputs' places at one moment.
#[derive(Default)]
pub(crate) struct Snapshot {
    /// The job's kind of files with their stamps, and the directories, which have none.
    own: BTreeMap<Name, (PathBuf, Option<Stamp>)>,
    /// The other files, such as sources that stand beside their classes.
    others: BTreeSet<PathBuf>,
    /// The digest of the job's files, if it may look at them.
    state: Option<String>,
}

impl Outputs<'_> {
    /// The outputs as they are now. Any later write will change a stamp.
    pub(crate) fn before_writing(&self) -> Result<Snapshot> {
        let snapshot = self.snapshot()?;
        let is_recent = |stamp: &Stamp| stamp.is_recent(SystemTime::now());
        for stamp in snapshot.own.values().filter_map(|(_, stamp)| stamp.as_ref()) {
            (0..5)
                .take_while(|_| is_recent(stamp))
                .for_each(|_| thread::sleep(Duration::from_millis(5)));
        }
        Ok(snapshot)
    }

    fn snapshot(&self) -> Result<Snapshot> {
        let mut snapshot = Snapshot::default();
        for (number, output) in self.all.iter().enumerate().filter(|(_, it)| it.path.exists()) {
            let entries = WalkDir::new(&output.path).into_iter();
            for entry in entries.filter_entry(|it| !is_temporary_name(it.file_name())) {
                let entry = entry.map_err(Error::new)?;
                let (path, kind) = (entry.path(), entry.file_type());
                let stamp = match () {
                    () if kind.is_dir() || entry.depth() == 0 && path.is_dir() => None,
                    () if !kind.is_file() => bail!("{} is not a plain file", path.display()),
                    () if !is_own(output, path) => {
                        let owns = |it: &JobOutput| path.starts_with(&it.path) && is_own(it, path);
                        snapshot.others.extend((!self.all.iter().any(owns)).then(|| path.into()));
                        continue;
                    }
                    () => Stamp::of(path),
                };
                let inside = paths::relative(&output.path, path);
                let inside = if entry.depth() == 0 { "" } else { &inside };
                snapshot.own.insert(format!("{number}/{inside}"), (path.to_owned(), stamp));
            }
        }
        if self.all.iter().any(|output| output.is_read) {
            snapshot.state = Some(self.digest_of_files(&snapshot)?.to_string());
        }
        Ok(snapshot)
    }

    /// It is the same in any checkout to which the files could be restored.
    fn digest_of_files(&self, snapshot: &Snapshot) -> Result<Sha256> {
        let mut parts = Vec::new();
        for (name, (path, _)) in snapshot.own.iter().filter(|(_, (_, stamp))| stamp.is_some()) {
            if path.metadata().at(path)?.len() > LARGEST_RESULT {
                bail!("{} is larger than {} MiB", path.display(), LARGEST_RESULT >> 20);
            }
            let content = fs::read(path).at(path)?;
            let content = self.portable_report(&content).map_or(content, String::into_bytes);
            parts.extend([Sha256::of(name), Sha256::of(content)]);
        }
        Ok(Sha256::of_parts(parts))
    }

    /// A test report with a placeholder for the checkout. In any other file, that text may mean
    /// something else, or count for a length or a checksum.
    fn portable_report(&self, content: &[u8]) -> Option<String> {
        let text = str::from_utf8(content).ok();
        let report = text.filter(|text| is_test_report(text) && !text.contains('\0'))?;
        Some(self.places.remove_checkout_from(report))
    }

    /// An entry with what has changed since `before`. `is_input` says which of the files that were
    /// there already count for the key, so that a hit need not look at them again.
    pub(crate) fn collect(
        &self,
        before: &Snapshot,
        is_input: impl Fn(&Path) -> bool,
    ) -> Result<Entry> {
        let (after, mut entry) = (self.snapshot()?, Entry::default());
        if let Some(file) = before.others.symmetric_difference(&after.others).next() {
            bail!("{} came or went while it ran", file.display());
        }
        entry.states = before.state.clone().zip(after.state).map(Into::into);
        let (before, after) = (&before.own, after.own);
        let (usual_mode, mut size) = (mode_of_new_files(), 0);
        entry.removed =
            before.keys().rev().filter(|it| !after.contains_key(*it)).cloned().collect();
        for (name, now) in after {
            let (is_untouched, (path, stamp)) = (before.get(&name) == Some(&now), &now);
            match (stamp, is_untouched) {
                (None, true) => {}
                (None, false) => entry.new_dirs.push(name),
                (Some(_), true) if is_input(path) => {}
                (Some(_), true) => _ = entry.untouched.insert(name, digest_of(path).at(path)?),
                (Some(_), false) => {
                    let metadata = fs::metadata(path).at(path)?;
                    size += metadata.len();
                    if size > LARGEST_RESULT {
                        bail!("its outputs are larger than {} MiB", LARGEST_RESULT >> 20);
                    }
                    let mode = access::permissions(&metadata).filter(|&it| Some(it) != usual_mode);
                    self.add_file(&mut entry, name, mode, fs::read(path).at(path)?);
                }
            }
        }
        Ok(entry)
    }

    fn add_file(&self, entry: &mut Entry, name: Name, mode: Option<u32>, mut content: Vec<u8>) {
        let checkout = self.places.checkout();
        let mut names_checkout = false;
        if memchr::memmem::find(&content, checkout.as_bytes()).is_some() {
            match self.portable_report(&content) {
                Some(text) => (content, names_checkout) = (text.into(), true),
                None => entry.only_for = Some(checkout.to_owned()),
            }
        }
        entry.files.push(File { name, mode, names_checkout, size: content.len(), content });
    }

    /// Fails, with the reason, if restoring `entry` here would not leave what a run leaves.
    pub(crate) fn check(&self, entry: &Entry) -> Result<()> {
        if entry.only_for.as_ref().is_some_and(|it| it != self.places.checkout()) {
            bail!("a stored file names the folder in which it was built");
        }
        if self.all.iter().any(|output| output.is_read) {
            let state = self.snapshot()?.state;
            if !entry.states.iter().flatten().any(|known| Some(known) == state.as_ref()) {
                bail!("its outputs are not as the stored run found them, or left them");
            }
        }
        for (name, digest) in &entry.untouched {
            let path = self.file_path(name)?;
            if digest_of(&path).ok().as_ref() != Some(digest) {
                bail!("{} is not as it was when the result was stored", path.display());
            }
        }
        let mut plain = HashSet::new();
        for name in
            entry.files.iter().map(|it| &it.name).chain(&entry.new_dirs).chain(&entry.removed)
        {
            let (output, path) = self.path(name)?;
            let inside = path.ancestors().take_while(|it| *it != output.path);
            if let Some(link) =
                inside.take_while(|it| plain.insert(it.to_path_buf())).find(|it| it.is_symlink())
            {
                bail!("{} is a link", link.display());
            }
        }
        entry.files.iter().try_for_each(|file| self.file_path(&file.name).map(drop))
    }

    /// For each file that `entry` leaves untouched, how many of the `inputs` are newer.
    pub(crate) fn newer_inputs(&self, entry: &Entry, inputs: &Fingerprint) -> Vec<usize> {
        if entry.untouched.is_empty() {
            return Vec::new();
        }
        let time = |file: &Path| file.metadata().ok().filter(|it| it.is_file())?.modified().ok();
        let mut times: Vec<_> = inputs.watched().map(time).collect();
        times.sort();
        let count_newer = |name: &Name| {
            let own = self.file_path(name).ok().and_then(|file| time(&file));
            times.len() - times.partition_point(|&it| it <= own)
        };
        entry.untouched.keys().map(count_newer).collect()
    }

    /// Writes what `entry` holds, which has passed [`Self::check`].
    pub(crate) fn restore(&self, entry: &Entry) -> Result<()> {
        for name in &entry.removed {
            let (output, path) = self.path(name)?;
            // Only an empty directory goes, and a file that is missing already is no failure.
            if fs::remove_dir(&path).is_err() && path.is_file() && is_own(output, &path) {
                fs::remove_file(&path).at(&path)?;
            }
        }
        for name in &entry.new_dirs {
            let (_, dir) = self.path(name)?;
            fs::create_dir_all(&dir).at(&dir)?;
        }
        let restore = |file: &File| {
            let path = self.file_path(&file.name)?;
            self.write(file, &path).at(&path)
        };
        match entry.files.len() {
            ..BATCH => entry.files.iter().try_for_each(restore),
            _ => entry.files.par_iter().with_min_len(BATCH / 2).try_for_each(restore),
        }
    }

    fn write(&self, file: &File, path: &Path) -> io::Result<()> {
        let create = || AtomicFile::create_new(path.to_owned());
        let with_parent =
            |_| path.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| create());
        let mut new = create().or_else(with_parent)?;
        match str::from_utf8(&file.content).ok().filter(|_| file.names_checkout) {
            Some(text) => new.write_all(self.places.put_into(text).as_bytes())?,
            None => new.write_all(&file.content)?,
        }
        new.commit()?;
        file.mode.map_or(Ok(()), |mode| files::set_mode(path, mode & 0o777))
    }

    /// The content of a stored file, without the time at which it was written.
    pub(crate) fn without_time(&self, file: &File) -> Vec<u8> {
        match self.path(&file.name) {
            Ok((output, _)) => (output.without_time)(&file.name, &file.content),
            Err(_) => file.content.clone(),
        }
    }

    /// Where a stored name leads. One that leads out of the outputs is an error.
    pub(crate) fn path(&self, name: &str) -> Result<(&JobOutput, PathBuf)> {
        let found = name.split_once('/').and_then(|(number, inside)| {
            let (output, inside) =
                (self.all.get(number.parse::<usize>().ok()?)?, paths::from_text(inside));
            let is_inside = inside.components().all(|it| matches!(it, Component::Normal(_)));
            is_inside
                .then(|| (output, output.path.components().chain(inside.components()).collect()))
        });
        found.ok_or_else(|| outside(name))
    }

    fn file_path(&self, name: &str) -> Result<PathBuf> {
        let (output, path) = self.path(name)?;
        if is_own(output, &path) { Ok(path) } else { Err(outside(name)) }
    }
}

fn outside(name: &str) -> Error {
    Error::new(format_args!(
        "the stored result names {name:?}, which is not among the task's outputs"
    ))
}

pub(crate) fn is_own(output: &JobOutput, file: &Path) -> bool {
    file.as_os_str().as_encoded_bytes().ends_with(output.suffix.as_bytes())
}

fn digest_of(file: &Path) -> io::Result<String> {
    Ok(Sha256::of_stream(fs::File::open(file)?)?.to_string())
}

/// This follows from the user's umask, which a restored file should follow as well.
fn mode_of_new_files() -> Option<u32> {
    let trial = AtomicFile::create_new(env::temp_dir().join("rant-mode")).ok()?;
    access::permissions(&trial.as_file().metadata().ok()?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_source_that_appears_beside_the_classes_stops_the_storing() {
        let folder = tempfile::tempdir().unwrap();
        let all = [JobOutput::new(folder.path().into(), ".class")];
        let outputs = Outputs { all: &all, places: &Places::around(folder.path()) };
        let before = outputs.before_writing().unwrap();
        fs::write(folder.path().join("A.class"), "").unwrap();
        assert_eq!(outputs.collect(&before, |_| false).unwrap().files.len(), 1);
        fs::write(folder.path().join("B.java"), "").unwrap();
        assert!(outputs.collect(&before, |_| false).is_err());
    }
}
