//! What Java knows by number, for as long as the build lasts.

use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::{Arc, OnceLock, Weak};

use parking_lot::Mutex;
use rant_engine::{Configured, Context, Error, Node, Project, Result};
use rant_types::resource::Resource;

use super::{Wire, wire};
use crate::loader::Loader;

#[derive(Default)]
pub(crate) struct Session {
    /// Set once the Java half is started.
    pub(super) class_path: OnceLock<Result<Vec<PathBuf>>>,
    pub(super) nodes: Table<Node>,
    pub(super) elements: Table<Configured>,
    pub(super) errors: Table<Error>,
    pub(super) resources: Table<Resource>,
    loaders: Table<Loader>,
    projects: Table<Weak<Project>>,
}

/// A project's number.
#[derive(Default)]
struct Number(OnceLock<usize>);

impl Session {
    /// The project of `build`, as Java reads it.
    pub(super) fn project(&self, build: &Context) -> Wire {
        let (number, project) = (self.number(build), build.project());
        wire![number, project.name(), project.default_target(), project.base_dir()]
    }

    /// The number of the project of `build`.
    pub(super) fn number(&self, build: &Context) -> usize {
        let register = || self.projects.number(&Arc::new(Arc::downgrade(build.project())));
        *build.project_state::<Number>().0.get_or_init(register)
    }

    /// `build`, in the project that Java asks about. An object may outlive the project that made
    /// it, and then belongs to the one that uses it.
    pub(super) fn enter(&self, project: &Wire, build: &Context) -> Result<Context> {
        let project = self.projects.get(project)?.upgrade();
        Ok(project.map_or_else(|| build.clone(), |project| build.in_project(project)))
    }

    pub(crate) fn loader(&self, loader: &Arc<Loader>) -> Wire {
        wire![self.loaders.number(loader), Wire::from_iter(&loader.entries), loader.parent_last]
    }
}

/// Gives each value one number, by its identity.
pub(super) struct Table<T>(Mutex<Numbered<T>>);

struct Numbered<T> {
    values: Vec<Arc<T>>,
    by_address: HashMap<usize, usize>,
}

impl<T> Default for Table<T> {
    fn default() -> Self {
        Self(Mutex::new(Numbered { values: Vec::new(), by_address: HashMap::new() }))
    }
}

impl<T> Table<T> {
    pub(super) fn number(&self, value: &Arc<T>) -> usize {
        let Numbered { values, by_address } = &mut *self.0.lock();
        *by_address.entry(Arc::as_ptr(value).addr()).or_insert_with(|| {
            values.push(Arc::clone(value));
            values.len() - 1
        })
    }

    pub(super) fn get(&self, number: &Wire) -> Result<Arc<T>> {
        let value = self.0.lock().values.get(number.index()).cloned();
        value.ok_or_else(|| Error::new("The JVM named something that rant never gave it"))
    }
}
