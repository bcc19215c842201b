//! Results as text: the summary, and the `plain` and `brief` reports.

use super::results::{Case, Outcome, Problem, Results, Totals};
use crate::testing::seconds;

const RULE: &str = "------------- ---------------- ---------------\n";

/// The line of figures, without its end.
pub(super) fn figures(results: &Results) -> String {
    let Totals { tests, failures, errors, skipped } = results.totals();
    format!(
        "Tests run: {tests}, Failures: {failures}, Errors: {errors}, Skipped: {skipped}, \
         Time elapsed: {} sec",
        seconds(results.millis)
    )
}

/// What `printsummary="withOutAndErr"` adds to the figures.
pub(super) fn summary_output(results: &Results) -> String {
    printed(results, ["Output:\n", "Error: \n"], "\n")
}

/// A line for each test, and the details of those that did not pass.
pub(super) fn plain(results: &Results) -> String {
    let mut text = format!("{}\n{}\n", figures(results), ruled_output(results));
    for Case { identity, started, millis, outcomes, .. } in &results.cases {
        let line = identity
            .as_ref()
            .map(|it| format!("Testcase: {} took {} sec\n", it.name, seconds(*millis)));
        text.extend(line.as_deref());
        for outcome in outcomes {
            text += &format!("\t{}", verdict(outcome));
        }
        if started.is_some() && matches!(outcomes[..], [Outcome::Unmet(_)]) {
            text.extend(line);
        }
    }
    text
}

/// Only the tests that did not pass.
pub(super) fn brief(results: &Results) -> String {
    let mut text = format!("{}\n\n{}", figures(results), ruled_output(results));
    for Case { identity, outcomes, .. } in &results.cases {
        let test =
            identity.as_ref().map_or("Null Test: ".into(), |it| format!("Testcase: {}:", it.label));
        for outcome in outcomes {
            text += &match outcome {
                Outcome::Failure(_) | Outcome::Error(_) => {
                    format!("{test}\t{}\n", verdict(outcome))
                }
                Outcome::Unmet(_) | Outcome::Ignored(_) => format!("{test}{}", verdict(outcome)),
            };
        }
    }
    text
}

fn verdict(outcome: &Outcome) -> String {
    let details = |words, Problem { message, trace, .. }: &Problem| {
        format!("{words}\n{}\n{trace}\n", message.as_deref().unwrap_or("null"))
    };
    match outcome {
        Outcome::Failure(problem) => details("FAILED", problem),
        Outcome::Error(problem) => details("Caused an ERROR", problem),
        Outcome::Unmet(Some(why)) | Outcome::Ignored(Some(why)) => format!("SKIPPED: {why}\n"),
        Outcome::Unmet(None) | Outcome::Ignored(None) => "SKIPPED\n".to_owned(),
    }
}

fn ruled_output(results: &Results) -> String {
    let headings = [
        "------------- Standard Output ---------------\n",
        "------------- Standard Error -----------------\n",
    ];
    printed(results, headings, RULE)
}

fn printed(results: &Results, headings: [&str; 2], end: &str) -> String {
    let streams = results.printed().into_iter().flatten().zip(headings);
    let streams = streams.filter(|(text, _)| !text.is_empty());
    streams.map(|(text, heading)| format!("{heading}{text}{end}")).collect()
}
