//! `--check`.

use std::collections::BTreeSet;

use rant_check::{Finding, Report, Severity};
use serde_json::{Value, json};

use super::{Answer, error_json};
use crate::observe::Annotator;
use crate::report::{self, Paint};

/// Nobody reads more, and each takes a pass over its file.
const MOST_EXCERPTS: usize = 100;

/// More would not fit on a line. `--json` has them all.
const MOST_NAMES: usize = 6;

fn word(severity: Severity) -> &'static str {
    match severity {
        Severity::Error => "error",
        Severity::Warning => "warning",
        Severity::Note => "note",
    }
}

/// Puts the errors and warnings on their lines in a pull request.
pub(super) fn annotate(report: &Report, annotator: &Annotator) {
    for finding in report.findings.iter().filter(|it| it.severity != Severity::Note) {
        annotator.fault(word(finding.severity), &finding.fault);
    }
}

impl Answer for Report {
    fn text(&self, paint: Paint) -> String {
        let counts = [Severity::Error, Severity::Warning, Severity::Note].map(|severity| {
            let count = self.count(severity);
            format!("{count} {}{}", word(severity), if count == 1 { "" } else { "s" })
        });
        let tags = |names: &BTreeSet<String>| {
            let mut tags: Vec<_> =
                names.iter().take(MOST_NAMES).map(|it| format!("<{it}>")).collect();
            tags.extend(
                (names.len() > MOST_NAMES).then(|| format!("{} more", names.len() - MOST_NAMES)),
            );
            tags.join(", ")
        };
        let (jdk, ant) = (tags(&self.needs_jdk), tags(&self.needs_ant));
        let needs = match (&*jdk, &*ant) {
            ("", "") => "neither a JDK nor Ant's jars".to_owned(),
            (_, "") => format!("a JDK for {jdk}, but not Ant's jars"),
            ("", _) => format!("a JDK and Ant's jars for {ant}"),
            _ => format!("a JDK for {jdk}, and Ant's jars for {ant}"),
        };
        let text = |(number, finding)| finding_text(finding, number < MOST_EXCERPTS, paint);
        let findings: String = self.findings.iter().enumerate().map(text).collect();
        let unchecked = match &*tags(&self.unchecked) {
            "" => String::new(),
            tags => format!("\nCould not look into {tags}."),
        };
        format!(
            "{findings}{}.{unchecked}\nThe build needs {needs}.",
            paint.with(Paint::BOLD, counts.join(", "))
        )
    }

    fn json(&self) -> Value {
        let finding = |it: &Finding| {
            let mut object = error_json(&it.fault);
            object["severity"] = word(it.severity).into();
            object
        };
        json!({
            "findings": self.findings.iter().map(finding).collect::<Value>(),
            "needs_jdk": !self.needs_jdk.is_empty() || !self.needs_ant.is_empty(),
            "needs_ant": !self.needs_ant.is_empty(),
            "jdk_tasks": self.needs_jdk,
            "ant_elements": self.needs_ant,
            "unchecked": self.unchecked,
        })
    }

    fn status(&self) -> i32 {
        (self.count(Severity::Error) > 0).into()
    }
}

fn finding_text(finding: &Finding, has_excerpt: bool, paint: Paint) -> String {
    let Finding { severity, fault, .. } = finding;
    let colour = match severity {
        Severity::Error => Paint::RED,
        Severity::Warning => Paint::YELLOW,
        Severity::Note => Paint::CYAN,
    };
    let more = if has_excerpt && *severity != Severity::Note {
        report::advice(fault, paint)
    } else {
        fault.help().map(|it| format!("  {it}\n")).unwrap_or_default()
    };
    let place = fault.location().or(fault.pointer()).map(|at| format!("{}: ", report::place(at)));
    let label = paint.with(colour, word(*severity));
    format!("{}{label}: {}\n{more}\n", place.unwrap_or_default(), fault.message())
}
