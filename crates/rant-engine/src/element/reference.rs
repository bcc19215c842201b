//! References: elements that have an `id`.

use std::ops::Deref;
use std::sync::Arc;

use crate::problem::Problem;
use crate::{
    Configured, Context, Effect, Error, Event, Level, Observation, References, Result,
    did_you_mean, role,
};

/// An element that `${toString:id}` can show.
pub trait Printable: Send + Sync {
    /// What Ant's `toString` gives.
    fn to_text(&self, build: &Context) -> Result<String>;
}

role!(Printable, "printable type");

/// An element that others can refer to.
#[derive(Clone)]
pub struct Reference(Arc<Configured>);

impl Reference {
    /// A reference to `element`.
    pub fn new(element: Arc<Configured>) -> Self {
        Self(element)
    }

    /// The element as text, or just its name if it is not [`Printable`].
    pub fn to_text(&self, build: &Context) -> Result<String> {
        if self.definition().plays::<dyn Printable>(build) {
            // Any text may hold `${toString:id}`, so no task can state what that reads.
            let build = &build.without_statement();
            self.bind_role::<dyn Printable>(build)?.to_text(build)
        } else {
            Ok(self.node().name.local().to_owned())
        }
    }
}

impl Deref for Reference {
    type Target = Arc<Configured>;

    fn deref(&self) -> &Arc<Configured> {
        &self.0
    }
}

impl References<'_> {
    /// The element with this id, if one has run.
    pub fn find(self, id: &str) -> Option<Reference> {
        let found = self.build.project.references.read().get(id).cloned();
        self.build.observe(Observation::ReferenceRead(id, found.is_some()));
        found
    }

    /// The element with this id, or Ant's error.
    pub fn get(self, id: &str) -> Result<Reference> {
        self.find(id).ok_or_else(|| {
            if id.contains("${") {
                self.build.log_unlabelled(
                    Level::Warning,
                    format_args!("Unresolvable reference {id} might be a misuse of property expansion syntax."),
                );
            }
            let help = did_you_mean(id, self.ids())
                .unwrap_or_else(|| "an id exists only once the element that has it has run".to_owned());
            Error::from(Problem::UnknownReference(id)).with_help(help)
        })
    }

    /// Every id, in no order.
    pub fn ids(self) -> Vec<Arc<str>> {
        self.build.project.references.read().keys().cloned().collect()
    }

    /// Gives an element an id, in place of any element that had it.
    pub fn add(self, id: &str, reference: Reference) {
        // A breach of the task's statement fails that task when it ends.
        _ = self.build.permit(|| Effect::SetsReference(id.to_owned()));
        self.build.emit(Event::ReferenceSet(id));
        let replaced = self.build.project.references.write().insert(id.into(), reference);
        self.build.project.count_name_change();
        if replaced.is_some() {
            self.build.log_unlabelled(
                Level::Verbose,
                format_args!("Overriding previous definition of reference to {id}"),
            );
        }
    }

    /// Takes an id away from its element.
    pub fn remove(self, id: &str) {
        self.build.project.references.write().remove(id);
        self.build.project.count_name_change();
    }

    /// Takes over the references of `caller`, but for `except` and those that this project has.
    pub fn inherit<'a>(self, caller: &Context, except: impl Iterator<Item = &'a str>) {
        let mut inherited = caller.project.references.read().clone();
        except.for_each(|id| drop(inherited.remove(id)));
        let mut own = self.build.project.references.write();
        inherited.extend(own.clone());
        *own = inherited;
        self.build.project.count_name_change();
    }
}
