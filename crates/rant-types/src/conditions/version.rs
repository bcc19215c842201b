//! `<antversion>` and `<javaversion>`.

use std::cmp::Ordering;
use std::sync::Arc;

use rant_engine::{ANT_VERSION, Context, Effects, Element, Result, Task, bail};

use super::Condition;

/// The newest Ant whose tasks and attributes rant has.
const NEWEST_KNOWN: &str = "1.10.16";

/// The property that makes `<antversion>` report another version.
const OVERRIDE: &str = "rant.antversion";

/// Compares dotted numbers; missing parts are 0.
fn compare(actual: &str, wanted: &str, attribute: &str) -> Result<Ordering> {
    let parts = |version: &str| {
        let mut parts: Vec<u64> =
            version.split_terminator('.').map(|part| part.parse().ok()).collect::<Option<_>>()?;
        while parts.pop_if(|last| *last == 0).is_some() {}
        Some(parts)
    };
    match (parts(actual), parts(wanted)) {
        (Some(actual), Some(wanted)) => Ok(actual.cmp(&wanted)),
        _ => bail!("The '{attribute}' attribute is not a Dewey Decimal eg 1.1.0 : {wanted}"),
    }
}

/// Tests the version of Ant that rant stands in for. As a task, sets a property to that version.
#[derive(Element)]
pub(super) struct AntVersion {
    /// The oldest version that passes.
    at_least: Option<String>,
    /// The one version that passes.
    exactly: Option<String>,
    /// As a task: the property to set, if the test passes or there is none.
    property: Option<String>,
}

impl Condition for AntVersion {
    fn holds(&self, build: &Context) -> Result<bool> {
        let reported = reported_version(build)?;
        match (&self.at_least, &self.exactly) {
            (Some(oldest), None) => {
                let holds = compare(&reported, oldest, "atleast")?.is_ge();
                if !holds && compare(NEWEST_KNOWN, oldest, "atleast")?.is_ge() {
                    build.remark(format_args!(
                        "<antversion> reports {reported}, though rant has what Ant added up to \
                         {NEWEST_KNOWN}; -D{OVERRIDE}={oldest} makes this test pass"
                    ));
                }
                Ok(holds)
            }
            (None, Some(version)) => Ok(compare(&reported, version, "exactly")?.is_eq()),
            (Some(_), Some(_)) => bail!("Only one of atleast or exactly may be set."),
            (None, None) => bail!("One of atleast or exactly must be set."),
        }
    }
}

impl Task for AntVersion {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().sets(&self.property)
    }

    fn run(&self, build: &Context) -> Result<()> {
        let Some(property) = &self.property else { bail!("'property' must be set.") };
        if self.at_least.is_none() && self.exactly.is_none() || self.holds(build)? {
            build.set_property(property, &*reported_version(build)?)?;
        }
        Ok(())
    }
}

fn reported_version(build: &Context) -> Result<Arc<str>> {
    let Some(version) = build.property(OVERRIDE)? else { return Ok(ANT_VERSION.into()) };
    if version.split('.').any(|part| part.parse::<u64>().is_err()) {
        bail!("{OVERRIDE} must be a version such as {NEWEST_KNOWN}, not \"{version}\"");
    }
    Ok(version)
}

/// Tests the version of the JDK. False when there is none.
#[derive(Element)]
pub(super) struct JavaVersion {
    /// The oldest version that passes.
    at_least: Option<String>,
    /// The newest version that passes.
    at_most: Option<String>,
    /// The one version that passes.
    exactly: Option<String>,
}

impl Condition for JavaVersion {
    fn holds(&self, build: &Context) -> Result<bool> {
        let (wanted, attribute, passes): (_, _, fn(Ordering) -> bool) =
            match (&self.at_least, &self.at_most, &self.exactly) {
                (None, None, None) => bail!("One of atleast or atmost or exactly must be set."),
                (Some(_), Some(_), Some(_)) => {
                    bail!("Only one of atleast or atmost or exactly may be set.")
                }
                (Some(oldest), ..) => (oldest, "atleast", Ordering::is_ge),
                (.., Some(version)) => (version, "exactly", Ordering::is_eq),
                (_, Some(newest), _) => (newest, "atmost", Ordering::is_le),
            };
        if [&self.at_least, &self.at_most, &self.exactly].into_iter().flatten().count() > 1 {
            build.remark(format_args!(
                "<javaversion> tests only `{attribute}`; to test both, put two of them in an <and>"
            ));
        }
        let Some(actual) = build.globals().system_value("ant.java.version")? else {
            return Ok(false);
        };
        compare(&actual, wanted, attribute).map(passes)
    }
}
