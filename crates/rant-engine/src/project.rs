//! The state of one project: the main build or one child build.

use std::any::Any;
use std::path::{Path, PathBuf};
use std::sync::atomic::AtomicUsize;
use std::sync::{Arc, OnceLock};

use parking_lot::{Mutex, RwLock};

use crate::child::Caller;
use crate::load::Loading;
use crate::properties::{Chain, Globals};
use crate::services::Services;
use crate::{Definition, Engine, Listener, Reference, Targets};

/// A map that a child build can take over in constant time.
pub(crate) type SharedMap<V> = imbl::GenericHashMap<
    Arc<str>,
    V,
    foldhash::fast::RandomState,
    imbl::shared_ptr::DefaultSharedPtr,
>;

/// What a buildfile's `<project>` element says.
#[derive(Clone, Default)]
pub(crate) struct Header {
    pub(crate) name: Option<String>,
    pub(crate) default_target: Option<String>,
    pub(crate) file: PathBuf,
    pub(crate) base_dir: PathBuf,
}

/// A buildfile that is being run. Tasks reach it through their [`Context`](crate::Context).
pub struct Project {
    pub(crate) engine: Arc<Engine>,
    pub(crate) caller: Option<Caller>,
    pub(crate) header: OnceLock<Header>,
    pub(crate) description: Mutex<Option<String>>,
    pub(crate) targets: RwLock<Arc<Targets>>,
    pub(crate) loading: Mutex<Loading>,
    pub(crate) globals: RwLock<Globals>,
    pub(crate) chain: RwLock<Arc<Chain>>,
    pub(crate) references: RwLock<SharedMap<Reference>>,
    pub(crate) reference_changes: AtomicUsize,
    pub(crate) definitions: RwLock<SharedMap<Definition>>,
    pub(crate) listeners: RwLock<Arc<Vec<Arc<dyn Listener>>>>,
    pub(crate) state: Services,
}

impl Project {
    pub(crate) fn new(engine: Arc<Engine>) -> Self {
        Self {
            chain: RwLock::new(Arc::new(Chain::standard(engine.system_properties.clone()))),
            engine,
            caller: None,
            header: OnceLock::new(),
            description: Mutex::default(),
            targets: RwLock::default(),
            loading: Mutex::default(),
            globals: RwLock::default(),
            references: RwLock::default(),
            reference_changes: AtomicUsize::new(0),
            definitions: RwLock::default(),
            listeners: RwLock::default(),
            state: Services::default(),
        }
    }

    /// The `name` of `<project>`.
    pub fn name(&self) -> Option<&str> {
        self.header.get()?.name.as_deref()
    }

    /// The `default` of `<project>`.
    pub fn default_target(&self) -> Option<&str> {
        self.header.get()?.default_target.as_deref()
    }

    /// The buildfile, once it is read.
    pub fn file(&self) -> Option<&Path> {
        Some(&self.header.get()?.file)
    }

    /// The directory that relative names start from; empty until the buildfile is read.
    pub fn base_dir(&self) -> &Path {
        self.header.get().map_or(Path::new(""), |header| &header.base_dir)
    }

    /// What the project says about itself.
    pub fn description(&self) -> Option<String> {
        self.description.lock().clone()
    }

    /// Adds to the description.
    pub fn describe(&self, text: &str) {
        self.description.lock().get_or_insert_default().push_str(text);
    }

    /// The targets known so far.
    pub fn targets(&self) -> Arc<Targets> {
        Arc::clone(&self.targets.read())
    }

    /// Adds a listener to this project and the child builds that it starts from now on.
    pub fn add_listener(&self, listener: Arc<dyn Listener>) {
        Arc::make_mut(&mut self.listeners.write()).push(listener);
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
