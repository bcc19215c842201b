//! State that plug-ins keep for a build or a project, found by its type.

use std::any::Any;
use std::sync::Arc;

use parking_lot::Mutex;

#[derive(Default)]
pub(crate) struct Services(Mutex<Vec<Arc<dyn Any + Send + Sync>>>);

impl Services {
    pub(crate) fn get<T: Any + Send + Sync + Default>(&self) -> Arc<T> {
        let mut services = self.0.lock();
        let known = services.iter().find(|service| service.is::<T>());
        known.and_then(|service| Arc::clone(service).downcast().ok()).unwrap_or_else(|| {
            let service = Arc::<T>::default();
            services.push(service.clone());
            service
        })
    }

    pub(crate) fn provide<T: Any + Send + Sync>(&self, service: T) {
        self.0.lock().insert(0, Arc::new(service));
    }

    /// Drops the services, newest first.
    pub(crate) fn end(&self) {
        let services = std::mem::take(&mut *self.0.lock());
        services.into_iter().rev().for_each(drop);
    }
}
