//! `<if>` and `<switch>`.

use rant_engine::{Body, Context, Effect, Effects, Element, Result, Task, bail};
use rant_types::conditions::OneCondition;

use crate::logic::Sequential;

/// Runs tasks if a condition holds.
#[derive(Element)]
pub(super) struct If {
    #[element(flatten)]
    first: Branch,
    /// Tried in order, when no earlier condition held.
    #[element(child, name = "elseif")]
    others: Vec<Branch>,
    /// The tasks to run when no condition holds.
    #[element(child)]
    r#else: Option<Sequential>,
}

/// A condition and its tasks.
#[derive(Element)]
struct Branch {
    #[element(flatten)]
    condition: OneCondition,
    /// The tasks to run when the condition holds.
    #[element(child)]
    then: Option<Sequential>,
}

impl Task for If {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().reads_inputs().with(Effect::RunsTasks)
    }

    fn run(&self, build: &Context) -> Result<()> {
        let others = self.others.iter().map(|branch| ("elseif", branch));
        let mut chosen = &self.r#else;
        for (name, branch) in [("if", &self.first)].into_iter().chain(others) {
            if branch.condition.holds(name, build)? {
                chosen = &branch.then;
                break;
            }
        }
        chosen.iter().try_for_each(|tasks| tasks.run(build))
    }
}

/// Runs the tasks of the case that has a value.
#[derive(Element)]
pub(super) struct Switch {
    /// The value to look for.
    #[element(missing = "Value is missing")]
    value: String,
    /// Whether to ignore letter case.
    case_insensitive: bool,
    /// A value and its tasks. Of two with one value, the later counts.
    #[element(child, name = "case")]
    cases: Vec<Case>,
    /// The tasks to run when no case has the value.
    #[element(child)]
    default: Option<Sequential>,
}

/// A value and its tasks.
#[derive(Element)]
struct Case {
    /// The value.
    #[element(missing = "Value is required for case.")]
    value: String,
    /// Any tasks.
    #[element(body)]
    tasks: Body,
}

impl Task for Switch {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().with(Effect::RunsTasks)
    }

    fn run(&self, build: &Context) -> Result<()> {
        let fits = |case: &&Case| {
            case.value == self.value
                || self.case_insensitive && case.value.to_lowercase() == self.value.to_lowercase()
        };
        match (self.cases.iter().rfind(fits), &self.default) {
            (Some(case), _) => case.tasks.run(&build.scoped()),
            (None, Some(default)) => default.run(build),
            (None, None) if self.cases.is_empty() => bail!("No cases supplied"),
            (None, None) => {
                bail!("No case matched the value {} and no default has been specified.", self.value)
            }
        }
    }
}
