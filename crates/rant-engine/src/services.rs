//! State that plug-ins keep for a build or a project, found by its type.

use std::any::Any;
use std::sync::Arc;

use parking_lot::Mutex;

use crate::Context;

/// The steps in which a build ends, in their order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Stage {
    /// Tasks in the background are called off, so that they do not report the end of their programs.
    Tasks,
    /// Programs and JVMs end.
    Programs,
    /// What the build remembers is saved or forgotten.
    #[default]
    State,
    /// Temporary files go, now that nothing uses them.
    Files,
}

/// A service that has something to do when it is dropped at the end of the build.
pub trait Closing: Any + Send + Sync + Default {
    /// When it is dropped.
    const STAGE: Stage;

    /// The build's one instance, made on first use.
    fn of(build: &Context) -> Arc<Self> {
        build.project.engine.services.get_until(Some(Self::STAGE))
    }
}

#[derive(Default)]
pub(crate) struct Services(Mutex<Vec<(Stage, Arc<dyn Any + Send + Sync>)>>);

impl Services {
    pub(crate) fn get<T: Any + Send + Sync + Default>(&self) -> Arc<T> {
        self.get_until(None)
    }

    fn get_until<T: Any + Send + Sync + Default>(&self, stage: Option<Stage>) -> Arc<T> {
        let mut services = self.0.lock();
        if let Some((known_stage, known)) = services.iter_mut().find(|(_, it)| it.is::<T>())
            && let Ok(known) = Arc::clone(known).downcast()
        {
            *known_stage = stage.unwrap_or(*known_stage);
            return known;
        }
        let service = Arc::<T>::default();
        services.push((stage.unwrap_or_default(), service.clone()));
        service
    }

    pub(crate) fn provide<T: Any + Send + Sync>(&self, service: T) {
        self.0.lock().insert(0, (Stage::default(), Arc::new(service)));
    }

    /// Drops the services stage by stage, and within a stage the newest first.
    pub(crate) fn end(&self) {
        let mut services = std::mem::take(&mut *self.0.lock());
        services.reverse();
        services.sort_by_key(|&(stage, _)| stage);
        services.into_iter().for_each(drop);
    }
}
