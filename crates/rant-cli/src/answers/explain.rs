//! `--explain`.

use rant_check::{Attempt, Explanation, Setter};
use serde_json::{Value, json};

use super::{Answer, doubt_json, error_json, one_line, placed};
use crate::report::{Paint, place, short_name};

/// A property's name, and what is known about it.
pub(super) struct Story<'a>(pub(super) &'a str, pub(super) Explanation);

impl Answer for Story<'_> {
    fn text(&self, paint: Paint) -> String {
        let Self(name, story) = self;
        let name = paint.with(Paint::BOLD, name);
        let mut lines = vec![match &story.value {
            Some(value) => format!("{name} = \"{value}\""),
            None => format!("{name} is not set"),
        }];
        lines.extend(story.attempts.iter().map(|attempt| attempt_text(attempt, paint)));
        let unsure = paint.with(Paint::YELLOW, "?");
        lines.extend(story.doubts.iter().map(|doubt| {
            format!(
                "{unsure} <{}> at {} was not run, and may change this",
                doubt.task,
                place(&doubt.location)
            )
        }));
        lines.extend(story.failure.iter().map(|error| {
            let at = error.location().map(|at| format!(" at {}", place(at))).unwrap_or_default();
            format!("{unsure} the build would stop early{at}: {}", one_line(error.message()))
        }));
        lines.extend(
            story.help.iter().map(|help| format!("{} {help}", paint.with(Paint::CYAN, "help:"))),
        );
        lines.join("\n  ")
    }

    fn json(&self) -> Value {
        let Self(name, story) = self;
        json!({
            "name": name,
            "value": story.value,
            "attempts": story.attempts.iter().map(attempt_json).collect::<Value>(),
            "doubts": story.doubts.iter().map(doubt_json).collect::<Value>(),
            "failure": story.failure.as_ref().map(error_json),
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
