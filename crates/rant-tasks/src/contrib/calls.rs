//! `<runtarget>` and `<antcallback>`: calls whose properties stay.

use rant_engine::properties::Assignment;
use rant_engine::{Context, Element, Result, Task};

use crate::logic::AntCall;

/// Runs a target and its dependencies in this project, not in a child build.
#[derive(Element)]
pub(super) struct RunTarget {
    /// The target.
    #[element(missing = "target property required")]
    target: String,
}

impl Task for RunTarget {
    fn run(&self, build: &Context) -> Result<()> {
        build.deeper()?.run_with_dependencies(std::slice::from_ref(&self.target))
    }
}

/// Like `<antcall>`, but brings properties back.
#[derive(Element)]
pub(super) struct AntCallBack {
    /// The properties to bring back, separated by commas.
    #[element(default = "")]
    r#return: String,
    #[element(flatten)]
    call: AntCall,
}

impl Task for AntCallBack {
    fn run(&self, build: &Context) -> Result<()> {
        let child = self.call.call(build)?;
        for name in self.r#return.split(',').map(str::trim) {
            match child.value(name)? {
                Some(value) if child.user_property_names().contains(&name.into()) => {
                    build.set_user_property(name, value);
                }
                Some(value) => build.assign(name, &value, Assignment::Replace)?,
                None => {}
            }
        }
        Ok(())
    }
}
