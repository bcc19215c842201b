//! What tasks add to and change in a project's targets while the build runs, as scripts do.

use std::sync::Arc;
use std::sync::atomic::Ordering;

use parking_lot::Mutex;

use super::Target;
use crate::{Context, Node, Result, TargetRunner, Task};

/// They belong to one project, while the targets are shared with other builds of the same file.
#[derive(Default)]
struct AddedTasks(Mutex<Vec<AddedTask>>);

struct AddedTask {
    /// The element of its target.
    target: Arc<Node>,
    task: Arc<dyn Task>,
}

impl Context {
    pub(super) fn added_tasks(&self, target: &Target) -> Vec<Arc<dyn Task>> {
        let added = self.project_state::<AddedTasks>();
        let added = added.0.lock();
        let own = added.iter().filter(|it| Arc::ptr_eq(&it.target, target.identity()));
        own.map(|it| Arc::clone(&it.task)).collect()
    }
}

impl TargetRunner<'_> {
    /// Adds the `<target>` that `node` is, in place of any other with its name.
    pub fn define(self, node: &Arc<Node>) -> Result<Arc<Target>> {
        let target = Arc::new(Target::read(node)?);
        Arc::make_mut(&mut self.build.project.targets.write()).insert(Arc::clone(&target));
        Ok(target)
    }

    /// Has `dependency` run before `target`, in each order that is worked out from now on.
    pub fn add_dependency(self, target: &Target, dependency: &str) {
        Arc::make_mut(&mut self.build.project.targets.write())
            .add_dependency(target.name(), dependency);
    }

    /// Changes the attributes or tasks of the target `name`, even if it is running or about to.
    /// Its name and dependencies stay.
    pub fn revise(self, name: &str, change: impl FnOnce(&mut Node)) {
        let project = &self.build.project;
        let mut targets = project.targets.write();
        let Some(&at) = targets.index.get(name) else { return };
        let target = Arc::make_mut(&mut Arc::make_mut(&mut targets).all[at]);
        target.written = Some(Arc::clone(target.identity()));
        change(Arc::make_mut(&mut target.node));
        project.has_revised_targets.store(true, Ordering::Relaxed);
    }

    /// `target` as it is now, if tasks may have changed it.
    pub(super) fn revised(self, target: &Target) -> Option<Arc<Target>> {
        if !self.build.project.has_revised_targets.load(Ordering::Relaxed) {
            return None;
        }
        let present = Arc::clone(self.build.project.targets().get(target.name())?);
        Arc::ptr_eq(present.identity(), target.identity()).then_some(present)
    }

    /// Has `task` run after the other tasks of `target`.
    pub fn add_task(self, target: &Target, task: Arc<dyn Task>) {
        let added = AddedTask { target: Arc::clone(target.identity()), task };
        self.build.project_state::<AddedTasks>().0.lock().push(added);
    }
}
