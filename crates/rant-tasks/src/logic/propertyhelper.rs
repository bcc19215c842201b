//! `<propertyhelper>`: adds delegates to the property chain.

use std::sync::Arc;

use rant_engine::properties::DelegateSource;
use rant_engine::{Context, Effects, Element, Nested, Result, Task, bail};

/// Changes how properties are found, read and stored in this project.
#[derive(Element)]
pub(super) struct PropertyHelper {
    /// The delegates. Later ones are asked first.
    #[element(nested)]
    delegates: Vec<Link>,
}

#[derive(Nested)]
enum Link {
    /// A delegate that has an id.
    Delegate(ById),
    /// A delegate. Later ones are asked first.
    #[element(nested)]
    Inline(Arc<dyn DelegateSource>),
}

/// Refers to a delegate.
#[derive(Element)]
struct ById {
    /// Its id.
    #[element(missing = "refid required for generic delegate")]
    refid: Arc<dyn DelegateSource>,
}

impl Task for PropertyHelper {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().reads_inputs()
    }

    fn run(&self, build: &Context) -> Result<()> {
        if self.delegates.is_empty() {
            bail!(
                "Either a new PropertyHelper or one or more PropertyHelper delegates are required"
            );
        }
        for Link::Delegate(ById { refid: source }) | Link::Inline(source) in &self.delegates {
            Arc::clone(source).delegates(build)?.into_iter().for_each(|it| build.add_delegate(it));
        }
        Ok(())
    }
}
