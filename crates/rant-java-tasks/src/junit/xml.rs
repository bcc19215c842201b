//! Results as the XML that CI servers read.

use jiff::Timestamp;
use rant_engine::{Context, Result};
use rant_platform::machine::host_name;
use rant_text::xml::{attribute, cdata, text};

use super::results::{Case, Identity, Outcome, Problem, Results, Totals};

pub(super) fn report(results: &Results, build: &Context) -> Result<String> {
    let Totals { tests, failures, errors, skipped } = results.totals();
    let [host, name] = [&host_name(), &results.name].map(|it| attribute(it));
    let started = Timestamp::try_from(results.started).unwrap_or_default();
    let mut xml = format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\" ?>\n\
         <testsuite errors=\"{errors}\" failures=\"{failures}\" hostname=\"{host}\" \
         name=\"{name}\" skipped=\"{skipped}\" tests=\"{tests}\" time=\"{}\" timestamp=\"{}\">\n",
        seconds(results.millis),
        started.strftime("%Y-%m-%dT%H:%M:%S"),
    );
    xml += "  <properties>\n";
    let mut properties = build.properties()?;
    properties.extend(results.properties.iter().map(|(name, it)| (name[..].into(), it[..].into())));
    for (name, value) in properties {
        let [name, value] = [name, value].map(|it| attribute(&it));
        xml += &format!("    <property name=\"{name}\" value=\"{value}\" />\n");
    }
    xml += "  </properties>\n";
    xml.extend(results.cases.iter().map(test_case));
    for (text, tag) in results.printed().into_iter().flatten().zip(["system-out", "system-err"]) {
        xml += &format!("  <{tag}>{}</{tag}>\n", cdata(&text));
    }
    Ok(xml + "</testsuite>\n")
}

fn test_case(Case { identity, millis, outcomes, .. }: &Case) -> String {
    let inside = |indent| -> String {
        outcomes.iter().map(|it| format!("{indent}{}\n", outcome(it))).collect()
    };
    let Some(Identity { class, name, .. }) = identity else { return inside("  ") };
    let (class, name, time) = (attribute(class), attribute(name), seconds(*millis));
    let start = format!("  <testcase classname=\"{class}\" name=\"{name}\" time=\"{time}\"");
    match outcomes[..] {
        [] => format!("{start} />\n"),
        _ => format!("{start}>\n{}  </testcase>\n", inside("    ")),
    }
}

fn outcome(outcome: &Outcome) -> String {
    let said = |message: &Option<String>| match message.as_deref() {
        None | Some("") => String::new(),
        Some(message) => format!(" message=\"{}\"", attribute(message)),
    };
    let element = |tag, Problem { message, class, trace, .. }: &Problem| {
        format!("<{tag}{} type=\"{}\">{}</{tag}>", said(message), attribute(class), text(trace))
    };
    match outcome {
        Outcome::Failure(problem) => element("failure", problem),
        Outcome::Error(problem) => element("error", problem),
        Outcome::Unmet(why) | Outcome::Ignored(why) => format!("<skipped{} />", said(why)),
    }
}

fn seconds(millis: u64) -> String {
    format!("{:?}", crate::testing::seconds(millis))
}
