//! The state of one project: the main build or one child build.

use std::any::Any;
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

use parking_lot::{Mutex, RwLock};

use crate::child::Caller;
use crate::header::Headers;
use crate::load::Loading;
use crate::properties::{Chain, Globals, SystemChanges};
use crate::services::Services;
use crate::{Definition, Engine, Listener, Reference, Targets};

/// A map that a child build can take over in constant time.
pub(crate) type SharedMap<V> = imbl::GenericHashMap<
    Arc<str>,
    V,
    foldhash::fast::RandomState,
    imbl::shared_ptr::DefaultSharedPtr,
>;

/// A buildfile that is being run. Tasks reach it through their [`Context`](crate::Context).
pub struct Project {
    pub(crate) engine: Arc<Engine>,
    pub(crate) caller: Option<Caller>,
    pub(crate) headers: Headers,
    pub(crate) keeps_going: AtomicBool,
    /// Whether a task has changed a target, which may be running or waiting for its turn.
    pub(crate) has_revised_targets: AtomicBool,
    /// How the system properties had been changed when the project started.
    pub(crate) system_changes: SystemChanges,
    pub(crate) description: Mutex<Option<String>>,
    pub(crate) targets: RwLock<Arc<Targets>>,
    pub(crate) loading: Mutex<Loading>,
    pub(crate) globals: RwLock<Globals>,
    pub(crate) chain: RwLock<Arc<Chain>>,
    pub(crate) references: RwLock<SharedMap<Reference>>,
    /// Counts the changes to `references` and `definitions`.
    pub(crate) name_changes: AtomicUsize,
    pub(crate) definitions: RwLock<SharedMap<Definition>>,
    pub(crate) listeners: RwLock<Arc<Vec<Arc<dyn Listener>>>>,
    pub(crate) state: Services,
}

impl Project {
    pub(crate) fn new(engine: Arc<Engine>) -> Self {
        let system_changes = engine.system_changes.read().clone();
        Self {
            chain: RwLock::new(Arc::new(Chain::standard())),
            keeps_going: engine.keep_going.into(),
            has_revised_targets: false.into(),
            system_changes,
            engine,
            caller: None,
            headers: Headers::default(),
            description: Mutex::default(),
            targets: RwLock::default(),
            loading: Mutex::default(),
            globals: RwLock::default(),
            references: RwLock::default(),
            name_changes: AtomicUsize::new(0),
            definitions: RwLock::default(),
            listeners: RwLock::default(),
            state: Services::default(),
        }
    }

    /// The `name` of `<project>`.
    pub fn name(&self) -> Option<&str> {
        self.headers.present()?.name.as_deref()
    }

    /// The `default` of `<project>`.
    pub fn default_target(&self) -> Option<&str> {
        self.headers.present()?.default_target.as_deref()
    }

    /// The buildfile, once it is read.
    pub fn file(&self) -> Option<&Path> {
        Some(&self.headers.present()?.file)
    }

    /// The directory that relative names start from; empty until the buildfile is read.
    pub fn base_dir(&self) -> &Path {
        self.headers.present().map_or(Path::new(""), |header| &header.base_dir)
    }

    /// What the project says about itself.
    pub fn description(&self) -> Option<String> {
        self.description.lock().clone()
    }

    /// Adds to the description.
    pub fn describe(&self, text: &str) {
        self.description.lock().get_or_insert_default().push_str(text);
    }

    /// Replaces the description.
    pub fn set_description(&self, text: Option<&str>) {
        *self.description.lock() = text.map(str::to_owned);
    }

    /// Says whether this project, and the child builds that it starts, go on after a failure.
    pub fn set_keeps_going(&self, keeps_going: bool) {
        self.keeps_going.store(keeps_going, Ordering::Relaxed);
    }

    /// A number that grows whenever an id or the name of an element gets a new meaning.
    pub fn name_changes(&self) -> usize {
        self.name_changes.load(Ordering::Acquire)
    }

    pub(crate) fn count_name_change(&self) {
        self.name_changes.fetch_add(1, Ordering::Release);
    }

    /// The targets known so far.
    pub fn targets(&self) -> Arc<Targets> {
        Arc::clone(&self.targets.read())
    }

    /// Adds a listener to this project and the child builds that it starts from now on.
    pub fn add_listener(&self, listener: Arc<dyn Listener>) {
        Arc::make_mut(&mut self.listeners.write()).push(listener);
    }

    /// The listener that writes the log, if tasks may change its level.
    pub fn logger(&self) -> Option<Arc<dyn Listener>> {
        self.listeners.read().iter().find(|it| it.is_adjustable()).cloned()
    }

    /// The latest listener that is a `T`.
    pub fn listener<T: Listener>(&self) -> Option<Arc<T>> {
        let as_wanted =
            |it: &Arc<dyn Listener>| (it.clone() as Arc<dyn Any + Send + Sync>).downcast().ok();
        self.listeners.read().iter().rev().find_map(as_wanted)
    }

    /// Removes a listener from this project.
    pub fn remove_listener(&self, listener: &Arc<dyn Listener>) {
        Arc::make_mut(&mut self.listeners.write()).retain(|known| !Arc::ptr_eq(known, listener));
    }

    /// Removes every listener from this project, so that what it logs is not shown.
    pub fn clear_listeners(&self) {
        *self.listeners.write() = Arc::default();
    }
}
