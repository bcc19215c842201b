//! Results as the XML that CI servers read. Ant writes it without line ends.

use jiff::Timestamp;
use rant_engine::{Context, Result};
use rant_jvm::Stream;
use rant_text::xml::cdata;

use super::listener::Listener;
use super::results::{Ended, Kind, Outcome, Problem, Results, Totals};
use crate::testing::seconds;

pub(super) fn report(results: &Results, listener: &Listener, build: &Context) -> Result<String> {
    let Totals { run, failed, aborted, skipped } = Totals::of(results.ended());
    let name = results.classes().first().map_or("UNKNOWN", |class| &class.name);
    let started = Timestamp::try_from(results.started).unwrap_or_default();
    let mut xml = format!(
        "<?xml version=\"1.0\" ?><testsuite name=\"{}\" time=\"{:?}\" timestamp=\"{}\" \
         tests=\"{run}\" failures=\"{failed}\" skipped=\"{skipped}\" aborted=\"{aborted}\">",
        attribute(name),
        seconds(results.millis),
        started.strftime("%Y-%m-%dT%H:%M:%S"),
    );
    xml += "<properties>";
    for (name, value) in build.properties()? {
        let [name, value] = [name, value].map(|it| attribute(&it));
        xml += &format!("<property name=\"{name}\" value=\"{value}\"></property>");
    }
    xml += "</properties>";
    let is_listed = |node: &&Ended| {
        matches!((node.kind, &node.outcome), (Kind::Test, _) | (Kind::Class, Outcome::Failed(_)))
    };
    for node in results.ended().filter(is_listed) {
        xml += &format!(
            "<testcase classname=\"{}\" name=\"{}\" time=\"{:?}\">{}</testcase>",
            attribute(node.class.as_ref().map_or(name, |class| &class.name)),
            attribute(listener.name_of(node)),
            seconds(node.millis),
            outcome(&node.outcome),
        );
    }
    for (stream, tag) in [(Stream::Out, "system-out"), (Stream::Err, "system-err")] {
        if let Some(printed) = listener.printed(stream, results) {
            xml += &format!("<{tag}>{}</{tag}>", text(&printed));
        }
    }
    Ok(xml + "</testsuite>")
}

fn outcome(outcome: &Outcome) -> String {
    let element = |tag, problem: &Option<Problem>| {
        let Some(Problem { message, class, trace }) = problem else {
            return format!("<{tag}></{tag}>");
        };
        let message = message.as_deref().filter(|it| !it.trim().is_empty());
        let message = message.map(|it| format!(" message=\"{}\"", attribute(it)));
        let (class, trace) = (attribute(class), cdata(&with_references(trace)));
        format!("<{tag}{} type=\"{class}\">{trace}</{tag}>", message.unwrap_or_default())
    };
    match outcome {
        Outcome::Passed => String::new(),
        Outcome::Failed(problem) => element("failure", problem),
        Outcome::Aborted(problem) => element("aborted", problem),
        Outcome::Skipped { reason, .. } => {
            format!("<skipped message=\"{}\"></skipped>", attribute(reason))
        }
    }
}

fn attribute(value: &str) -> String {
    text(value).replace('"', "&quot;")
}

fn text(text: &str) -> String {
    with_references(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

/// Spells each character that XML cannot hold as a reference, which then is escaped like any text.
fn with_references(text: &str) -> String {
    let mut spelt = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '\t' | '\n' | '\r' => spelt.push(character),
            ..' ' | '\u{fffe}' | '\u{ffff}' => spelt += &format!("&#{};", u32::from(character)),
            _ => spelt.push(character),
        }
    }
    spelt
}
