//! `--dry-run`.

use indexmap::IndexMap;
use rant_check::{Action, Expanded, Plan, Step};
use rant_engine::{Effect, with_stack};
use serde_json::{Map, Value, json};

use super::{
    Answer, SCREEN_LINES, depends_on, doubt_json, error_json, failure_text, one_line, placed,
    shortened,
};
use crate::report::Paint;

/// Recursion goes deeper, but would leave no room for the text.
const DEEPEST_INDENT: usize = 24;

/// More kinds of task would not fit on a line.
const MOST_KINDS: usize = 8;

/// The rest of the screen is for a failure. Of more targets, those that do nothing are left out.
const MOST_TARGETS: usize = SCREEN_LINES - 12;

impl Answer for Plan {
    fn text(&self, paint: Paint) -> String {
        let steps: String = self.steps.iter().map(|step| step_text(step, paint)).collect();
        format!("{steps}\n{}", ending(self, paint)).trim_start().to_owned()
    }

    fn summary(&self, paint: Paint) -> String {
        let is_outer_target =
            |it: &Step| it.depth == 0 && matches!(it.action, Action::Target { .. });
        let parts = self.steps.chunk_by(|_, next| !is_outer_target(next));
        let mut parts: Vec<_> = parts.collect();
        if parts.len() > MOST_TARGETS {
            parts.retain(|steps| steps.iter().any(|step| acting_task(step).is_some()));
        }
        let lines = parts.iter().map(|steps| part_summary(steps, paint)).collect();
        let lines = shortened(lines, MOST_TARGETS, "targets").join("\n");
        format!("{lines}\n\n-v shows all {} steps.\n{}", self.steps.len(), ending(self, paint))
    }

    fn json(&self) -> Value {
        let steps: Value = self.steps.iter().map(step_json).collect();
        let failure = self.failure.as_ref().map(error_json);
        json!({ "steps": steps, "failure": failure, "cut_short": self.is_cut_short })
    }

    fn status(&self) -> i32 {
        self.failure.is_some().into()
    }
}

fn ending(plan: &Plan, paint: Paint) -> String {
    match &plan.failure {
        Some(error) => {
            let heading = paint.with(Paint::RED, "The build would fail:");
            format!("{heading}\n{}", failure_text(error, paint))
        }
        None if plan.is_cut_short => {
            "Nothing was changed. The build goes on, with more tasks than a dry run follows.".into()
        }
        None => "Nothing was changed. Conditions saw the files as they are now.".to_owned(),
    }
}

/// The name of a task that would do something.
fn acting_task(step: &Step) -> Option<&str> {
    match &step.action {
        Action::Task { element, evaluated: false, .. } => Some(&element.name),
        _ => None,
    }
}

/// One line for a target and all inside it, or for the top level: which tasks would act, how often.
fn part_summary(steps: &[Step], paint: Paint) -> String {
    let mut counts = IndexMap::<&str, usize>::new();
    steps.iter().filter_map(acting_task).for_each(|name| *counts.entry(name).or_default() += 1);
    let counted = |(name, &count): (&&str, _)| match count {
        1 => name.to_string(),
        _ => format!("{name} ×{count}"),
    };
    let mut tasks: Vec<String> = counts.iter().take(MOST_KINDS).map(counted).collect();
    tasks.extend((counts.len() > MOST_KINDS).then(|| "…".to_owned()));
    let (name, what) = match steps.first().map(|step| &step.action) {
        Some(Action::Target { name, skipped: Some(why) }) => {
            (&**name, format!("skipped because {why}"))
        }
        Some(Action::Target { name, .. }) => (&**name, tasks.join(", ")),
        _ => ("(top level)", tasks.join(", ")),
    };
    let doubts = match steps.iter().filter(|step| step.doubt.is_some()).count() {
        0 => String::new(),
        count => format!("  {} {count} in doubt", paint.with(Paint::YELLOW, "?")),
    };
    let heading = paint.with(Paint::BOLD, format_args!("{name}:"));
    format!("{heading} {what}").trim_end().to_owned() + &doubts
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
            task["effects"] = step.effects.iter().map(effect_json).collect();
            task
        }
    };
    (object["depth"], object["doubt"]) =
        (step.depth.into(), step.doubt.as_ref().map(doubt_json).into());
    placed(object, Some(&step.location))
}

fn effect_json(effect: &Effect) -> Value {
    let (kind, subject) = effect.describe();
    json!({ "kind": kind, "subject": subject })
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
