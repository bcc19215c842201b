//! `--dry-run`.

use rant_check::{Action, Expanded, Plan, Step};
use rant_engine::with_stack;
use serde_json::{Map, Value, json};

use super::{Answer, depends_on, doubt_json, error_json, failure_text, one_line, placed};
use crate::report::Paint;

/// Recursion goes deeper, but would leave no room for the text.
const DEEPEST_INDENT: usize = 24;

impl Answer for Plan {
    fn text(&self, paint: Paint) -> String {
        let mut text: String = self.steps.iter().map(|step| step_text(step, paint)).collect();
        text += &match &self.failure {
            Some(error) => format!(
                "\n{}\n{}",
                paint.with(Paint::RED, "The build would fail:"),
                failure_text(error, paint)
            ),
            None => "\nNothing was changed. Conditions saw the files as they are now.".to_owned(),
        };
        text.trim_start().to_owned()
    }

    fn json(&self) -> Value {
        let steps: Value = self.steps.iter().map(step_json).collect();
        json!({ "steps": steps, "failure": self.failure.as_ref().map(error_json) })
    }

    fn status(&self) -> i32 {
        self.failure.is_some().into()
    }
}

fn indent(depth: usize) -> String {
    "  ".repeat(depth.min(DEEPEST_INDENT))
}

fn step_text(step: &Step, paint: Paint) -> String {
    let (mut text, problem) = match &step.action {
        Action::Target { name, skipped } => {
            let gap = if step.depth == 0 { "\n" } else { "" };
            let why =
                skipped.as_ref().map(|why| format!(" skipped because {why}")).unwrap_or_default();
            let heading = paint.with(Paint::BOLD, format_args!("{name}:"));
            (format!("{gap}{}{heading}{why}\n", indent(step.depth)), None)
        }
        Action::Task { element, evaluated, problem } => {
            (element_text(element, step.depth, Paint(paint.0 && *evaluated)), problem.as_deref())
        }
    };
    let problem = problem.map(|it| format!("could not be evaluated: {}", one_line(it)));
    for note in problem.into_iter().chain(step.doubt.as_ref().map(depends_on)) {
        text += &format!("{}{} {note}\n", indent(step.depth + 1), paint.with(Paint::YELLOW, "?"));
    }
    text
}

/// `dim` sets apart the tasks that change nothing.
fn element_text(element: &Expanded, depth: usize, dim: Paint) -> String {
    let quoted = |value: &str| format!("\"{}\"", value.replace('\n', "\\n"));
    let mut line = element.name.clone();
    line.extend(
        element.attributes.iter().map(|(name, value)| format!(" {name}={}", quoted(value))),
    );
    if !element.text.is_empty() {
        line += &format!(" {}", quoted(&element.text));
    }
    let children =
        element.children.iter().map(|it| with_stack(|| element_text(it, depth + 1, dim)));
    format!("{}{}\n{}", indent(depth), dim.with(Paint::DIM, line), children.collect::<String>())
}

fn step_json(step: &Step) -> Value {
    let mut object = match &step.action {
        Action::Target { name, skipped } => {
            json!({ "kind": "target", "name": name, "skipped": skipped })
        }
        Action::Task { element, evaluated, problem } => {
            let mut task = element_json(element);
            (task["kind"], task["evaluated"]) = ("task".into(), (*evaluated).into());
            task["problem"] = problem.as_deref().into();
            task
        }
    };
    (object["depth"], object["doubt"]) =
        (step.depth.into(), step.doubt.as_ref().map(doubt_json).into());
    placed(object, Some(&step.location))
}

fn element_json(element: &Expanded) -> Value {
    let attributes: Map<_, _> =
        element.attributes.iter().map(|(name, it)| (name.clone(), it.as_str().into())).collect();
    let mut object =
        json!({ "name": element.name, "attributes": attributes, "text": element.text });
    object["children"] =
        element.children.iter().map(|it| with_stack(|| element_json(it))).collect();
    object
}
