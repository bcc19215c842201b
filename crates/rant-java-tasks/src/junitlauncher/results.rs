//! What became of one selected class, and of all inside it.

use std::time::SystemTime;

pub(super) struct Results {
    pub(super) started: SystemTime,
    pub(super) millis: u64,
    pub(super) steps: Vec<Step>,
    /// What the tests printed to each stream, if a report takes that.
    pub(super) output: Vec<u8>,
    pub(super) errors: Vec<u8>,
}

pub(super) enum Step {
    Entered(Class),
    Ended(Ended),
}

#[derive(Clone, PartialEq)]
pub(super) struct Class {
    /// Two engines may each run a class of one name.
    pub(super) id: String,
    pub(super) name: String,
}

/// A test, or something that holds tests, when it is over or was skipped.
pub(super) struct Ended {
    /// The nearest class around it, or itself. An engine has none.
    pub(super) class: Option<Class>,
    pub(super) kind: Kind,
    pub(super) legacy_name: String,
    pub(super) display_name: String,
    pub(super) millis: u64,
    pub(super) outcome: Outcome,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Test,
    Class,
    /// An engine, or a method that makes tests.
    Container,
}

pub(super) enum Outcome {
    Passed,
    Failed(Option<Problem>),
    /// An assumption did not hold.
    Aborted(Option<Problem>),
    Skipped {
        reason: String,
        tests: usize,
    },
}

pub(super) struct Problem {
    pub(super) message: Option<String>,
    pub(super) class: String,
    pub(super) trace: String,
}

/// Only `run` is about tests alone. The others count what holds tests too.
#[derive(Default)]
pub(super) struct Totals {
    pub(super) run: usize,
    pub(super) failed: usize,
    pub(super) aborted: usize,
    pub(super) skipped: usize,
}

impl Results {
    pub(super) fn new() -> Self {
        let (output, errors) = Default::default();
        Self { started: SystemTime::now(), millis: 0, steps: Vec::new(), output, errors }
    }

    pub(super) fn ended(&self) -> impl Iterator<Item = &Ended> {
        self.steps
            .iter()
            .filter_map(|it| if let Step::Ended(node) = it { Some(node) } else { None })
    }

    /// The classes that ran or were skipped, the outermost first.
    pub(super) fn classes(&self) -> Vec<&Class> {
        let mut classes = Vec::new();
        for step in &self.steps {
            let (Step::Entered(class) | Step::Ended(Ended { class: Some(class), .. })) = step
            else {
                continue;
            };
            if !classes.contains(&class) {
                classes.push(class);
            }
        }
        classes
    }

    /// A line on each thing that failed.
    pub(super) fn failures(&self) -> impl Iterator<Item = String> {
        self.ended().filter_map(|node| {
            let Outcome::Failed(problem) = &node.outcome else { return None };
            let class = node.class.as_ref().filter(|_| node.kind != Kind::Class);
            let class = class.map(|it| format!("{}.", it.name)).unwrap_or_default();
            let cause = problem.as_ref().and_then(|it| it.trace.lines().next());
            Some(format!("{class}{}: {}", node.legacy_name, cause.unwrap_or("failed")))
        })
    }

    /// Records that the class called `name` did not run to its end.
    pub(super) fn record_loss(&mut self, name: &str, message: &str) {
        let entered = self.classes().first().copied().cloned();
        let class = entered.unwrap_or_else(|| Class { id: name.into(), name: name.into() });
        let exception = "org.opentest4j.AssertionFailedError".to_owned();
        let trace = format!("{exception}: {message}\n");
        let problem = Problem { message: Some(message.into()), class: exception, trace };
        self.steps.push(Step::Ended(Ended {
            class: Some(class),
            kind: Kind::Class,
            legacy_name: name.into(),
            display_name: name.into(),
            millis: 0,
            outcome: Outcome::Failed(Some(problem)),
        }));
    }
}

impl Totals {
    pub(super) fn of<'a>(nodes: impl Iterator<Item = &'a Ended>) -> Self {
        let mut totals = Self::default();
        for Ended { kind, outcome, .. } in nodes {
            let is_skipped = matches!(outcome, Outcome::Skipped { .. });
            totals.run += usize::from(*kind == Kind::Test && !is_skipped);
            totals.failed += usize::from(matches!(outcome, Outcome::Failed(_)));
            totals.aborted += usize::from(matches!(outcome, Outcome::Aborted(_)));
            totals.skipped += usize::from(is_skipped);
        }
        totals
    }
}
