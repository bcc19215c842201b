//! Macros: tasks that a buildfile makes out of other tasks.

mod call;
mod template;

use std::any::Any;
use std::sync::Arc;

use crate::{
    AnyRole, Binder, Body, Context, DynamicElement, Effect, Effects, Element, Node, Result, RoleId,
    Task,
};

/// An attribute of the macro, which its body uses as `@{name}`.
#[derive(Element, Debug)]
#[non_exhaustive]
pub struct MacroAttribute {
    /// Its name, in any letter case.
    #[element(missing = "the attribute nested element needed a \"name\" attribute")]
    pub name: String,
    /// Its value when a call gives none. It may use earlier attributes.
    pub default: Option<String>,
    /// Whether properties in the value are expanded at the call as well as where it is used.
    #[element(default = true)]
    pub double_expanding: bool,
}

/// A child of the macro. Its content replaces the element of that name in the body.
#[derive(Element, Debug)]
#[non_exhaustive]
pub struct MacroElement {
    /// Its name, in any letter case.
    #[element(missing = "the element nested element needed a \"name\" attribute")]
    pub name: String,
    /// Whether a call may leave it out.
    pub optional: bool,
    /// Whether it stands for all children of the call.
    pub implicit: bool,
}

/// The text inside a call, which the body uses as `@{name}`.
#[derive(Element, Debug)]
#[non_exhaustive]
pub struct MacroText {
    /// Its name, in any letter case.
    #[element(missing = "the text nested element needed a \"name\" attribute")]
    pub name: String,
    /// Whether a call may have no text.
    pub optional: bool,
    /// Whether to remove white space from both ends.
    pub trim: bool,
    /// The text when a call has none.
    pub default: Option<String>,
}

/// The template of a macro.
#[derive(Element, Debug)]
#[non_exhaustive]
pub struct Macro {
    /// Whether an error inside the macro also names the line that called it.
    #[element(default = true)]
    pub backtrace: bool,
    /// An attribute that calls may give.
    #[element(child, name = "attribute")]
    pub attributes: Vec<MacroAttribute>,
    /// A child that calls may give.
    #[element(child, name = "element")]
    pub elements: Vec<MacroElement>,
    /// Lets calls have text.
    #[element(child)]
    pub text: Option<MacroText>,
    /// The tasks to run.
    #[element(child)]
    sequential: Option<Template>,
    /// The definition as written.
    #[element(node)]
    pub node: Arc<Node>,
}

/// The body of a macro.
#[derive(Element, Debug)]
struct Template {
    /// Any tasks.
    #[element(body)]
    tasks: Body,
}

impl Macro {
    /// The tasks of the template, as written; `None` if it has no `<sequential>`.
    pub fn body(&self) -> Option<&Body> {
        self.sequential.as_ref().map(|template| &template.tasks)
    }
}

impl DynamicElement for Macro {
    fn plays(&self, role: RoleId, _: &Context) -> bool {
        role == RoleId::of::<dyn Task>()
    }

    fn bind(self: Arc<Self>, _: RoleId, binder: &Binder<'_>) -> Result<AnyRole> {
        let tasks = self.instantiate(binder.node(), binder.build())?;
        Ok(AnyRole::new::<dyn Task>(Arc::new(Instance { tasks, backtrace: self.backtrace })))
    }

    fn resembles(&self, other: &dyn DynamicElement) -> bool {
        (other as &dyn Any).downcast_ref::<Self>().is_some_and(|other| {
            let (a, b) = (&self.node.location, &other.node.location);
            (a.file(), a.line()) == (b.file(), b.line()) || self.node.same_content(&other.node)
        })
    }
}

/// One call of a macro, with its arguments filled in.
struct Instance {
    tasks: Body,
    backtrace: bool,
}

impl Task for Instance {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().with(Effect::RunsTasks)
    }

    fn run(&self, build: &Context) -> Result<()> {
        self.tasks.run(&build.deeper()?.scoped()).map_err(|error| {
            if self.backtrace { build.as_caller(error) } else { error.flattened() }
        })
    }
}
