//! Results as text: the summary, and the `legacy-plain` and `legacy-brief` reports.

use rant_jvm::Stream;

use super::listener::Listener;
use super::results::{Class, Ended, Kind, Outcome, Problem, Results, Step, Totals};
use crate::testing::seconds;

/// The line of `printSummary`, which counts only tests. A class without any has none.
pub(super) fn summary(results: &Results) -> Option<String> {
    results.classes().first()?;
    let Totals { run, failed, aborted, .. } =
        Totals::of(results.ended().filter(|it| it.kind == Kind::Test));
    let skipped_tests = |node: &Ended| match node.outcome {
        Outcome::Skipped { tests, .. } => tests,
        _ => 0,
    };
    Some(format!(
        "Tests run: {run}, Failures: {failed}, Aborted: {aborted}, Skipped: {}, \
         Time elapsed: {} sec\n",
        results.ended().map(skipped_tests).sum::<usize>(),
        seconds(results.millis)
    ))
}

/// A line for each test, or only for those that did not pass, and then the figures of each class.
pub(super) fn report(results: &Results, listener: &Listener, lists_passed: bool) -> String {
    let mut text = String::new();
    for step in &results.steps {
        match step {
            Step::Entered(class) => text += &format!("Testcase: {}\n", class.name),
            Step::Ended(Ended { outcome: Outcome::Passed, .. }) if !lists_passed => {}
            Step::Ended(test @ Ended { kind: Kind::Test, .. }) => {
                let (name, time) = (listener.name_of(test), duration(test.millis));
                text += &format!("Test: {name} took {time}{}\n", verdict(&test.outcome));
            }
            Step::Ended(_) => {}
        }
    }
    text.extend(results.classes().into_iter().map(|class| figures(class, results)));
    for (stream, name) in [(Stream::Out, "Output"), (Stream::Err, "Error")] {
        if let Some(printed) = listener.printed(stream, results) {
            text += &format!(
                "------------- Standard {name} ---------------\n\
                 {printed}------------- ---------------- ---------------\n"
            );
        }
    }
    text
}

fn verdict(outcome: &Outcome) -> String {
    let details = |word, problem: &Option<Problem>| match problem {
        Some(Problem { message, trace, .. }) => {
            format!(" {word}: {}\n{trace}", message.as_deref().unwrap_or("null"))
        }
        None => format!(" {word}"),
    };
    match outcome {
        Outcome::Passed => String::new(),
        Outcome::Failed(problem) => details("FAILED", problem),
        Outcome::Aborted(problem) => details("ABORTED", problem),
        Outcome::Skipped { reason, .. } if reason.is_empty() => " SKIPPED".to_owned(),
        Outcome::Skipped { reason, .. } => format!(" SKIPPED: {reason}"),
    }
}

fn figures(class: &Class, results: &Results) -> String {
    let own = || results.ended().filter(|it| it.class.as_ref() == Some(class));
    let Totals { run, failed, aborted, skipped } = Totals::of(own());
    format!(
        "Tests run: {run}, Failures: {failed}, Skipped: {skipped}, Aborted: {aborted}, \
         Time elapsed: {}\n",
        duration(own().last().map_or(0, |it| it.millis))
    )
}

fn duration(millis: u64) -> String {
    match millis {
        ..1000 => format!("{millis} milli sec(s)"),
        _ => format!("{} sec(s)", millis / 1000),
    }
}
