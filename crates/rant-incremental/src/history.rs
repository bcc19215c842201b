//! The history of a project, while one build uses it.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::io;
use std::mem::take;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};
use std::time::SystemTime;

use parking_lot::Mutex;
use rant_engine::{Context, Engine, Node, Observation, Result, Supervisor, paths};
use rant_fs::Sha256;

use crate::Version;
use crate::index::{Entry, Index, Place};
use crate::origin::{BuildFacts, Changes};
use crate::outputs::{Outputs, log_removal, remove_empty};
use crate::storage::Storage;

const INDEX: &str = "index";

/// Makes a build incremental. Its history is kept below `folder`, and can be deleted at any time.
pub fn install(engine: Engine, folder: PathBuf) -> Engine {
    let keeper = Arc::new(Keeper { folder, history: OnceLock::new() });
    engine.inner_supervisor(keeper.clone()).service(Service(Some(keeper)))
}

/// Opens the history when the first task shows which project is built.
struct Keeper {
    folder: PathBuf,
    history: OnceLock<Arc<History>>,
}

/// It is dropped when the build ends.
#[derive(Default)]
struct Service(Option<Arc<Keeper>>);

impl Drop for Service {
    fn drop(&mut self) {
        self.0.iter().filter_map(|keeper| keeper.history.get()).for_each(|it| it.finish());
    }
}

impl Supervisor for Keeper {
    fn supervise(
        &self,
        node: &Arc<Node>,
        build: &Context,
        run: &dyn Fn() -> Result<()>,
    ) -> Result<()> {
        let open = || Arc::new(History::open(&self.folder, build.base_dir()));
        self.history.get_or_init(open).forget_tasks_that_are_gone(node, build)?;
        run()
    }

    fn observe(&self, observation: Observation<'_>, _: &Context) {
        if let (Observation::Changing(file), Some(history)) = (observation, self.history.get()) {
            history.changes.by_tasks.lock().insert(file.to_owned());
            if let Some(claim) = history.claims.lock().get_mut(file) {
                claim.is_reworked = true;
            }
        }
    }
}

pub(crate) struct History {
    pub(crate) storage: Storage,
    pub(crate) started: SystemTime,
    /// The base directory of the main project.
    pub(crate) project: PathBuf,
    pub(crate) index: Mutex<Index>,
    pub(crate) changes: Changes,
    stored_index: Mutex<Vec<u8>>,
    /// The places whose tasks have not been compared with the buildfile yet.
    unchecked: Mutex<HashSet<Place>>,
    /// The names of the records that this build has opened, in order.
    order: Mutex<Vec<String>>,
    /// How often each task has run, in a macro or a child build for instance.
    runs: Mutex<HashMap<Sha256, usize>>,
    /// The files that earlier tasks of this build have made, or found to be up to date.
    claims: Mutex<HashMap<PathBuf, Claim>>,
}

struct Claim {
    record: Arc<str>,
    is_reworked: bool,
}

impl History {
    /// The history of an incremental build.
    pub(crate) fn of(build: &Context) -> Option<Arc<Self>> {
        build.service::<Service>().0.as_ref()?.history.get().cloned()
    }

    fn open(folder: &Path, project: &Path) -> Self {
        let storage = Storage::new(folder, project);
        let stored = storage.read(INDEX).unwrap_or_default();
        let mut index: Index = postcard::from_bytes(&stored).unwrap_or_default();
        Self {
            storage,
            started: SystemTime::now(),
            project: project.to_owned(),
            unchecked: Mutex::new(index.tasks.values().map(|it| it.place.clone()).collect()),
            changes: Changes { stale: take(&mut index.stale).into(), ..Changes::default() },
            index: Mutex::new(index),
            stored_index: Mutex::new(stored),
            order: Mutex::default(),
            runs: Mutex::default(),
            claims: Mutex::default(),
        }
    }

    /// The name of the running task's record. Line numbers have no part in it, as edits shift them.
    pub(crate) fn name_for(&self, task: &Node, entry: &Entry, inputs: &[&Path]) -> String {
        let Entry { place, destination, .. } = entry;
        let own = [&place.buildfile, &place.target, task.name.local(), destination];
        let inputs = inputs.iter().map(|it| it.as_os_str().as_encoded_bytes());
        let kind = Sha256::of_parts(own.map(str::as_bytes).into_iter().chain(inputs));
        let run = *self.runs.lock().entry(kind).and_modify(|it| *it += 1).or_default();
        let name = format!("{}-{run}", &kind.to_string()[..24]);
        self.order.lock().push(name.clone());
        name
    }

    pub(crate) fn is_claimed(&self, file: &Path) -> bool {
        self.claims.lock().contains_key(file)
    }

    pub(crate) fn judge<T>(&self, judge: impl FnOnce(&BuildFacts<'_>) -> T) -> T {
        let (changes, project, started) = (&self.changes, &*self.project, self.started);
        judge(&BuildFacts { changes, project, started, is_claimed: &|file| self.is_claimed(file) })
    }

    pub(crate) fn claim(&self, record: &str, outputs: &Outputs) {
        let (record, mut claims) = (Arc::<str>::from(record), self.claims.lock());
        for file in outputs.paths() {
            claims
                .entry(file)
                .or_insert_with(|| Claim { record: record.clone(), is_reworked: false });
        }
    }

    /// Changes the outputs in the stored record `name`, which no task has open.
    pub(crate) fn edit<T>(&self, name: &str, edit: impl FnOnce(&mut Outputs) -> T) -> Option<T> {
        let stored = self.storage.read(name)?;
        let (mut outputs, notes) = postcard::take_from_bytes::<Outputs>(&stored).ok()?;
        let result = edit(&mut outputs);
        let edited = [&postcard::to_stdvec(&outputs).ok()?, notes].concat();
        if edited != stored {
            // With the old record, the task finds its files changed and makes them again.
            let _ = self.storage.write(name, &edited);
        }
        Some(result)
    }

    /// Removes the outputs of tasks that were edited or taken out of the running target. That waits
    /// until the target runs, so that what it makes instead is not missing meanwhile.
    fn forget_tasks_that_are_gone(&self, task: &Node, build: &Context) -> Result<()> {
        if self.unchecked.lock().is_empty() {
            return Ok(());
        }
        let Some(place) = self.unchecked.lock().take(&Place::of(task, build)) else {
            return Ok(());
        };
        let is_gone = |it: &Entry| {
            it.place == place
                && paths::from_text(&it.destination).starts_with(&self.project)
                && !it.stands_in(task.location.source().text())
        };
        let mut index = self.index.lock();
        let gone: BTreeMap<_, _>;
        (gone, index.tasks) = take(&mut index.tasks).into_iter().partition(|(_, it)| is_gone(it));
        for (name, entry) in gone {
            let root = paths::from_text(&entry.destination);
            self.edit(&name, |outputs| self.remove_all(outputs, &root, build)).transpose()?;
            self.storage.remove(&name);
        }
        Ok(())
    }

    fn remove_all(&self, outputs: &mut Outputs, root: &Path, build: &Context) -> Result<()> {
        for file in outputs.paths().iter().filter(|file| !self.is_claimed(file)) {
            let is_last_copy = outputs.origin(file).is_some_and(|it| {
                !it.exists() && !self.judge(|facts| it.is_copy_stale(file, facts))
            });
            if !is_last_copy && file.exists() && outputs.remove(file, &self.changes, build)? {
                log_removal(file, build);
                file.parent().inspect(|folder| remove_empty(folder, root, |_| false, build));
            }
        }
        for folder in outputs.folders.iter().rev() {
            remove_empty(&paths::from_text(folder), root, |_| false, build);
        }
        Ok(())
    }

    fn finish(&self) {
        let mut reworked: HashMap<Arc<str>, Vec<PathBuf>> = HashMap::new();
        for (file, claim) in self.claims.lock().drain().filter(|(_, it)| it.is_reworked) {
            reworked.entry(claim.record).or_default().push(file);
        }
        for (record, files) in reworked {
            self.edit(&record, |outputs| files.iter().for_each(|it| note_rework(outputs, it)));
        }
        self.note_deleted(&self.changes.finish());
        self.index.lock().stale = take(&mut self.changes.stale.lock());
        self.index.lock().add_order(take(&mut self.order.lock()));
        // A failure was remarked on with the first record.
        let _ = self.save_index();
    }

    fn note_deleted(&self, deleted: &HashSet<PathBuf>) {
        for record in self.index.lock().tasks.keys().filter(|_| !deleted.is_empty()) {
            self.edit(record, |outputs| {
                let origins = outputs.files.values_mut().filter_map(|it| it.origin.as_mut());
                origins.for_each(|it| it.note_deleted(deleted));
            });
        }
    }

    fn save_index(&self) -> io::Result<()> {
        let index = self.index.lock();
        let bytes = postcard::to_stdvec(&*index).map_err(io::Error::other)?;
        let is_needed = !index.tasks.is_empty() || !self.stored_index.lock().is_empty();
        if is_needed && bytes != *self.stored_index.lock() {
            self.storage.write(INDEX, &bytes)?;
            *self.stored_index.lock() = bytes;
        }
        Ok(())
    }
}

fn note_rework(outputs: &mut Outputs, file: &Path) {
    if let Some(output) = outputs.files.get_mut(&*paths::to_text(file))
        && let Ok(version) = Version::read(file, None)
    {
        output.is_reworked |= version.digest() != output.version.digest();
        output.version = version;
    }
}
