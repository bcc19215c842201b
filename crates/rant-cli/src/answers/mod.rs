//! Shows the answers of `rant-check`, as text or as JSON.

mod check;
mod dry_run;
mod explain;
mod list;

use std::path::PathBuf;

use rant_check::{Doubt, Inquiry};
use rant_engine::{Error, Level, Location, Result};
use rant_jvm::JavaOptions;
use serde_json::{Value, json};

use crate::args::{Args, BuildArgs, GraphFormat, Question};
use crate::console::{Console, Stream};
use crate::logger::SCHEMA_VERSION;
use crate::observe::Annotator;
use crate::report::{self, Paint};
use crate::{buildfile, session};

/// The most lines that an answer takes, unless `-v` asks for all of it.
const SCREEN_LINES: usize = 50;

trait Answer {
    /// Whole lines for a person.
    fn text(&self, paint: Paint) -> String;

    /// The same without `-v`, when the whole would not fit a screen.
    fn summary(&self, paint: Paint) -> String {
        self.text(paint)
    }

    /// An object for a program. `docs/cli.md` has the schemas.
    fn json(&self) -> Value;

    /// The exit status.
    fn status(&self) -> i32 {
        0
    }
}

/// Prints the answer, and gives the exit status.
pub(crate) fn give(question: Question<'_>, args: &Args, console: &Console) -> Result<i32> {
    let (inquiry, file) = inquiry(&args.build, args, &|level, text| {
        if level == Level::Error {
            console.line(Stream::Err, text);
        }
    })?;
    let unsure_of_targets = |doubts: &[Doubt]| {
        for doubt in doubts {
            console.remark(format_args!("targets may be missing: an import {}", depends_on(doubt)));
        }
    };
    let answer: Result<Box<dyn Answer>> = match question {
        Question::List => inquiry.list(&file).map(|listing| {
            unsure_of_targets(&listing.doubts);
            Box::new(listing) as _
        }),
        Question::DryRun => Ok(Box::new(inquiry.dry_run(&file, &args.targets))),
        Question::Explain(name) => Ok(Box::new(explain::NamedExplanation(
            name,
            inquiry.explain(&file, &args.targets, name),
        ))),
        Question::Check => {
            let report = inquiry.check(&file);
            let stream = if args.log.json { Stream::Err } else { Stream::Out };
            Annotator::on_github(console, stream).inspect(|it| check::annotate(&report, it));
            Ok(Box::new(report))
        }
        Question::Graph(format) => match inquiry.graph(&file, &args.targets) {
            Ok(graph) => {
                unsure_of_targets(&graph.doubts);
                let picture = match format {
                    GraphFormat::Dot => graph.to_dot(),
                    GraphFormat::Mermaid => graph.to_mermaid(),
                };
                console.data(Stream::Out, picture);
                return Ok(0);
            }
            Err(error) => Err(error),
        },
    };
    match &answer {
        Ok(answer) if args.log.json => {
            let mut object = answer.json();
            object["version"] = SCHEMA_VERSION.into();
            console.data(Stream::Out, object);
        }
        Ok(answer) => {
            let paint = Paint(Stream::Out.takes_colour());
            let whole = answer.text(paint);
            let fits = args.log.level() >= Level::Verbose || whole.lines().count() <= SCREEN_LINES;
            console.line(Stream::Out, if fits { whole } else { answer.summary(paint) }.trim_end());
        }
        Err(error) => console
            .line(Stream::Err, failure_text(error, Paint(Stream::Err.takes_colour())).trim_end()),
    }
    Ok(answer.map_or(1, |answer| answer.status()))
}

/// An inquiry into the build that `given` describes, and its file.
pub(crate) fn inquiry(
    given: &BuildArgs,
    args: &Args,
    say: &dyn Fn(Level, &str),
) -> Result<(Inquiry, PathBuf)> {
    let file = buildfile::locate(given, say)?;
    // Java code could do anything, so none of it runs.
    let java = JavaOptions { native_only: true, ..args.java.options() };
    let inquiry = Inquiry::new(session::engine(args).service(java).keep_going(given.keep_going));
    session::define(session::given_properties(given, inquiry.build(), say), inquiry.build())?;
    Ok((inquiry, file))
}

fn depends_on(doubt: &Doubt) -> String {
    format!("depends on <{}> at {}, which was not run", doubt.task, report::place(&doubt.location))
}

fn failure_text(error: &Error, paint: Paint) -> String {
    let place = error.location().map(|at| format!("{}: ", report::place(at))).unwrap_or_default();
    format!("{place}{}\n{}", error.message(), report::advice(error, paint))
}

/// `object`, with `file` and `line`.
fn placed(mut object: Value, at: Option<&Location>) -> Value {
    object["file"] = at.map(Location::file).into();
    object["line"] = at.map(Location::line).into();
    object
}

fn doubt_json(doubt: &Doubt) -> Value {
    placed(json!({ "task": doubt.task }), Some(&doubt.location))
}

fn error_json(error: &Error) -> Value {
    placed(
        json!({ "message": error.message(), "help": error.help() }),
        error.location().or(error.pointer()),
    )
}

/// At most `most` lines: the first and the last ones, and between them how many `things` are left out.
fn shortened(mut lines: Vec<String>, most: usize, things: &str) -> Vec<String> {
    if lines.len() > most {
        let left_out = most / 2..lines.len() - (most - 1) / 2;
        let gap = format!("… {} more {things}", left_out.len());
        lines.splice(left_out, [gap]);
    }
    lines
}

/// `text` on one line.
fn one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}
