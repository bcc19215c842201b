//! What became of the tests of one class.

use std::time::SystemTime;

use rant_jvm::Stream;

/// Lines of a stack trace that say nothing about the test.
const NOISE: &[&str] = &[
    "junit.framework.TestCase",
    "junit.framework.TestResult",
    "junit.framework.TestSuite",
    "junit.framework.Assert.",
    "junit.swingui.TestRunner",
    "junit.awtui.TestRunner",
    "junit.textui.TestRunner",
    "java.lang.reflect.Method.invoke(",
    "sun.reflect.",
    "org.apache.tools.ant.",
    "org.junit.",
    "junit.framework.JUnit4TestAdapter",
    "at rant.junit.",
    " more",
];

pub(super) struct Results {
    pub(super) name: String,
    pub(super) started: SystemTime,
    pub(super) millis: u64,
    pub(super) cases: Vec<Case>,
    /// What the tests printed to each stream, if they ran and it is wanted.
    pub(super) output: Option<[Vec<u8>; 2]>,
    /// The system properties that the tests had in place of the build's.
    pub(super) properties: Vec<(String, String)>,
}

#[derive(Clone, PartialEq)]
pub(super) struct Identity {
    pub(super) class: String,
    pub(super) name: String,
    /// How JUnit itself shows the test.
    pub(super) label: String,
}

pub(super) struct Case {
    /// `None` stands for the whole class, where it could not be run.
    pub(super) identity: Option<Identity>,
    /// When it began. What fails around the tests, or is ignored, never does.
    pub(super) started: Option<u64>,
    pub(super) millis: u64,
    pub(super) is_running: bool,
    /// None for a test that passed.
    pub(super) outcomes: Vec<Outcome>,
}

pub(super) enum Outcome {
    Failure(Problem),
    Error(Problem),
    /// An assumption did not hold.
    Unmet(Option<String>),
    Ignored(Option<String>),
}

pub(super) struct Problem {
    pub(super) message: Option<String>,
    pub(super) class: String,
    pub(super) trace: String,
    /// Whether it counts as a failure, although it may be reported as an error.
    pub(super) is_assertion: bool,
}

#[derive(Default)]
pub(super) struct Totals {
    pub(super) tests: usize,
    pub(super) failures: usize,
    pub(super) errors: usize,
    pub(super) skipped: usize,
}

impl Results {
    pub(super) fn new(name: &str) -> Self {
        let (name, started) = (name.to_owned(), SystemTime::now());
        Self { name, started, millis: 0, cases: Vec::new(), output: None, properties: Vec::new() }
    }

    /// The results of a class whose JVM ended during the test called `test`.
    pub(super) fn of_lost(name: &str, test: &str, message: &str) -> Self {
        let identity =
            Identity { class: name.into(), name: test.into(), label: format!("{name}:{test}") };
        let class = "junit.framework.AssertionFailedError".to_owned();
        let problem = Problem {
            trace: format!("{class}: {message}\n"),
            message: Some(message.into()),
            is_assertion: false,
            class,
        };
        let mut results = Self::new(name);
        results.start(identity.clone(), 0);
        results.record(Some(identity), Outcome::Error(problem), 0);
        results
    }

    pub(super) fn start(&mut self, identity: Identity, time: u64) {
        let (identity, started) = (Some(identity), Some(time));
        self.cases.push(Case { identity, started, millis: 0, is_running: true, outcomes: vec![] });
    }

    pub(super) fn end(&mut self, identity: Identity, time: u64) {
        if let Some(case) = self.running(Some(&identity), time) {
            case.is_running = false;
        }
    }

    pub(super) fn record(&mut self, identity: Option<Identity>, outcome: Outcome, time: u64) {
        match self.running(identity.as_ref(), time) {
            Some(case) => case.outcomes.push(outcome),
            None => {
                let outcomes = vec![outcome];
                self.cases.push(Case {
                    identity,
                    started: None,
                    millis: 0,
                    is_running: false,
                    outcomes,
                });
            }
        }
    }

    fn running(&mut self, identity: Option<&Identity>, time: u64) -> Option<&mut Case> {
        let case =
            self.cases.iter_mut().rfind(|it| it.is_running && it.identity.as_ref() == identity)?;
        case.millis = time.saturating_sub(case.started?);
        Some(case)
    }

    pub(super) fn totals(&self) -> Totals {
        let mut totals = Totals::default();
        for Case { identity, started, outcomes, .. } in &self.cases {
            let is_ignored = matches!(outcomes[..], [Outcome::Ignored(_)]);
            totals.tests += usize::from(started.is_some() || identity.is_none() || is_ignored);
            for outcome in outcomes {
                match outcome {
                    Outcome::Failure(_) | Outcome::Error(Problem { is_assertion: true, .. }) => {
                        totals.failures += 1
                    }
                    Outcome::Error(_) => totals.errors += 1,
                    Outcome::Unmet(_) | Outcome::Ignored(_) => totals.skipped += 1,
                }
            }
        }
        totals
    }

    pub(super) fn keep_printed(&mut self, stream: Stream, bytes: &[u8]) {
        if let Some([output, errors]) = &mut self.output {
            let kept = if stream == Stream::Err { errors } else { output };
            kept.extend(bytes);
        }
    }

    /// What the tests printed to standard output and to standard error.
    pub(super) fn printed(&self) -> Option<[String; 2]> {
        Some(self.output.as_ref()?.each_ref().map(|it| String::from_utf8_lossy(it).into_owned()))
    }
}

impl Problem {
    pub(super) fn filter_trace(&mut self) {
        let is_noise = |line: &str| NOISE.iter().any(|noise| line.contains(noise));
        let lines = self.trace.split_inclusive('\n').enumerate();
        self.trace =
            lines.filter(|&(at, line)| at == 0 || !is_noise(line)).map(|it| it.1).collect();
    }
}
