//! `--explain`.

use rant_check::{Attempt, Explanation, Setter};
use serde_json::{Value, json};

use super::{Answer, SCREEN_LINES, doubt_json, error_json, one_line, placed, shortened};
use crate::report::{Paint, place, short_name};

/// A property's name, and what is known about it.
pub(super) struct NamedExplanation<'a>(pub(super) &'a str, pub(super) Explanation);

impl NamedExplanation<'_> {
    /// The text, with at most `most` lines for attempts and as many for doubts.
    fn text_within(&self, most: usize, paint: Paint) -> String {
        let Self(name, explanation) = self;
        let name = paint.with(Paint::BOLD, name);
        let mut lines = vec![match &explanation.value {
            Some(value) => format!("{name} = \"{value}\""),
            None => format!("{name} is not set"),
        }];
        let attempts = explanation.attempts.iter().map(|attempt| attempt_text(attempt, paint));
        lines.extend(shortened(attempts.collect(), most, "attempts; -v shows them"));
        let unsure = paint.with(Paint::YELLOW, "?");
        let doubts = explanation.doubts.iter().map(|doubt| {
            format!(
                "{unsure} <{}> at {} was not run, and may change this",
                doubt.task,
                place(&doubt.location)
            )
        });
        lines.extend(shortened(doubts.collect(), most, "tasks; -v shows them"));
        lines.extend(explanation.failure.iter().map(|error| {
            let at = error.location().map(|at| format!(" at {}", place(at))).unwrap_or_default();
            format!("{unsure} the build would stop early{at}: {}", one_line(error.message()))
        }));
        lines.extend(
            explanation
                .help
                .iter()
                .map(|help| format!("{} {help}", paint.with(Paint::CYAN, "help:"))),
        );
        lines.join("\n  ")
    }
}

impl Answer for NamedExplanation<'_> {
    fn text(&self, paint: Paint) -> String {
        self.text_within(usize::MAX, paint)
    }

    fn summary(&self, paint: Paint) -> String {
        self.text_within(SCREEN_LINES / 4, paint)
    }

    fn json(&self) -> Value {
        let Self(name, explanation) = self;
        json!({
            "name": name,
            "value": explanation.value,
            "attempts": explanation.attempts.iter().map(attempt_json).collect::<Value>(),
            "doubts": explanation.doubts.iter().map(doubt_json).collect::<Value>(),
            "failure": explanation.failure.as_ref().map(error_json),
        })
    }
}

fn attempt_text(attempt: &Attempt, paint: Paint) -> String {
    let setter = match &attempt.setter {
        Setter::CommandLine => "on the command line".to_owned(),
        Setter::BuiltIn => "as a built-in or system property".to_owned(),
        Setter::Task(at) => format!("at {}", place(at)),
        Setter::File(file, line, task) => {
            format!("at {}:{line}, loaded at {}", short_name(&file.to_string_lossy()), place(task))
        }
    };
    let verdict = match attempt.took_effect {
        true => paint.with(Paint::CYAN, "set to "),
        false => paint.with(Paint::DIM, "ignored"),
    };
    let scope = if attempt.in_child_build { ", in a child build" } else { "" };
    format!("{verdict} \"{}\" {setter}{scope}", attempt.value)
}

fn attempt_json(attempt: &Attempt) -> Value {
    let (source, task) = match &attempt.setter {
        Setter::CommandLine => ("command-line", None),
        Setter::BuiltIn => ("built-in", None),
        Setter::Task(task) => ("task", Some(task)),
        Setter::File(.., task) => ("property-file", Some(task)),
    };
    let object = json!({
        "value": attempt.value, "ignored": !attempt.took_effect,
        "in_child_build": attempt.in_child_build, "source": source,
    });
    let mut object = placed(object, task);
    if let Setter::File(file, line, _) = &attempt.setter {
        (object["file"], object["line"]) = (file.to_string_lossy().into(), (*line).into());
    }
    object
}
