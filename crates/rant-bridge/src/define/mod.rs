//! `<taskdef>` and its kin. They read jars and start no JVM.

pub(crate) mod antlib;
mod definer;
pub(crate) mod missing;
mod stand_in;
mod typefound;

use rant_engine::{Context, Effects, Element, Registry, Result, Task, Usage};
use rant_types::conditions::Condition;

use definer::Definer;

/// Defines tasks that are written in Java.
#[derive(Element)]
struct TaskDef {
    #[element(flatten)]
    definer: Definer,
}

/// Defines data types or tasks that are written in Java.
#[derive(Element)]
struct TypeDef {
    #[element(flatten)]
    definer: Definer,
}

/// Defines Java elements that stand only inside others, such as conditions.
#[derive(Element)]
struct ComponentDef {
    #[element(flatten)]
    definer: Definer,
}

impl Task for TaskDef {
    fn effects(&self, build: &Context) -> Effects {
        self.definer.effects(build)
    }

    fn run(&self, build: &Context) -> Result<()> {
        self.definer.run(Usage::Task, None, build)
    }
}

impl Task for TypeDef {
    fn effects(&self, build: &Context) -> Effects {
        self.definer.effects(build)
    }

    fn run(&self, build: &Context) -> Result<()> {
        self.definer.run(Usage::DataType, None, build)
    }
}

impl Task for ComponentDef {
    fn effects(&self, build: &Context) -> Effects {
        self.definer.effects(build)
    }

    fn run(&self, build: &Context) -> Result<()> {
        self.definer.run(Usage::Component, None, build)
    }
}

pub(crate) fn register(registry: &mut Registry) {
    registry.task::<TaskDef>("taskdef");
    registry.task::<TypeDef>("typedef");
    registry.task::<ComponentDef>("componentdef");
    registry.component::<typefound::TypeFound>("typefound").plays::<dyn Condition>();
}
