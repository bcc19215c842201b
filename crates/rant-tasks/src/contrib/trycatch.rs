//! `<trycatch>` and `<throw>`.

use std::sync::Arc;

use rant_engine::properties::Assignment;
use rant_engine::{
    Context, Effect, Effects, Element, Error, Node, Reference, Result, Shown, Task, bail,
};

use crate::logic::{Fail, Sequential};

/// Runs tasks, and others if those fail.
#[derive(Element)]
pub(super) struct TryCatch {
    /// A property to set to the failure's message.
    property: Option<String>,
    /// An id to give to the failure, for `<throw>`.
    reference: Option<String>,
    /// The tasks that may fail.
    #[element(child)]
    r#try: Option<Sequential>,
    /// The tasks to run if they do. Without this the failure goes on.
    #[element(child)]
    catch: Option<Sequential>,
    /// The tasks to run at the end, in any case.
    #[element(child)]
    finally: Option<Sequential>,
    #[element(node)]
    node: Arc<Node>,
}

impl Task for TryCatch {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().with(Effect::RunsTasks).sets(&self.property).sets_reference(&self.reference)
    }

    fn run(&self, build: &Context) -> Result<()> {
        let Some(tasks) = &self.r#try else { bail!("A nested <try> element is required") };
        let outcome = tasks.run(build).or_else(|error| self.handle(error, build));
        self.finally.iter().try_for_each(|tasks| tasks.run(build)).and(outcome)
    }
}

impl TryCatch {
    fn handle(&self, error: Error, build: &Context) -> Result<()> {
        if let Some(property) = &self.property {
            build.assign(property, &error.caught_message().into(), Assignment::Replace)?;
        }
        if let Some(id) = &self.reference {
            let definition = Shown(error.clone()).into_definition();
            let node = Arc::new(Node::new(self.node.name.clone(), self.node.location.clone()));
            build.references().add(id, Reference::new(build.configure(&node, &definition)?));
        }
        self.catch.as_ref().map_or(Err(error), |tasks| tasks.run(build))
    }
}

/// Like `<fail>`, but can fail again with what `<trycatch>` caught.
#[derive(Element)]
pub(super) struct Throw {
    /// The id of the caught failure.
    refid: Option<Reference>,
    #[element(flatten)]
    fail: Fail,
}

impl Task for Throw {
    fn effects(&self, build: &Context) -> Effects {
        self.fail.effects(build)
    }

    fn run(&self, build: &Context) -> Result<()> {
        match self.refid.as_ref().and_then(|it| it.definition().as_dynamic::<Shown<Error>>()) {
            Some(Shown(error)) => Err(error.clone()),
            None => self.fail.run(build),
        }
    }
}
