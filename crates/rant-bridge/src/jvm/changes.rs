//! What Java code changes in its project and its JVM, beside properties, definitions and targets.
//! It mirrors `Changes.java` and `JvmState.java`.

use std::collections::HashSet;

use parking_lot::Mutex;
use rant_engine::{Context, Result, bail};
use rant_types::filters::FilterSet;
use rant_types::formats::{Defaults, Zone};
use rant_types::http::BeforeConnecting;
use rant_types::patterns::DefaultExcludes;

use super::{LEVELS, Session, Wire, call, targets, wanted_level, wire};

/// The changes that this build has remarked on.
#[derive(Default)]
struct Remarked(Mutex<HashSet<String>>);

/// Makes a change that Java code has made on its side, and gives the project as it is then.
pub(super) fn apply(change: &Wire, build: &Context) -> Result<Wire> {
    let (kind, first, second) = (change.at(0).text(), change.at(1), change.at(2));
    let given = first.given().map(Wire::text);
    build.forbid_reuse(format_args!("it changes the {} of the build", kind.replace('-', " ")));
    match kind {
        "name" => build.header().set_name(given),
        "default-target" => build.header().set_default_target(given),
        "base-directory" => build.header().set_base_dir(&first.path()),
        "description" => build.project().set_description(given),
        "keep-going-mode" => build.project().set_keeps_going(first.flag()),
        "log-level" => set_log_level(first, build),
        "filters" => FilterSet::add_global(first.text().into(), second.text().into(), build),
        "references" => build.references().remove(first.text()),
        "target-attributes" => {
            targets::set_attribute(first.text(), second.text(), change.at(3), build)?
        }
        "target-tasks" => targets::replace_task(first.text(), second.index(), change.at(3), build)?,
        "system-properties" => {
            build.globals().set_system_value(first.text(), second.given().map(Wire::text))?;
        }
        "time-zone" => set_zone(first, second.text(), build),
        "locale" => build.service::<Defaults>().set_locale(first.text(), second.text()),
        "default-excludes" => {
            let excludes = build.service::<DefaultExcludes>();
            first.texts().for_each(|pattern| excludes.add(&pattern));
            second.texts().for_each(|pattern| excludes.remove(&pattern));
        }
        unknown => bail!("The JVM changed the `{unknown}`, which rant does not know"),
    }
    Ok(build.service::<Session>().project(build))
}

/// Says, once in a build, that Java code has called `method`, and what does not follow from that.
pub(super) fn remark_on(method: &str, shortfall: &str, build: &Context) {
    build.forbid_reuse(format_args!("it calls {method}"));
    if build.service::<Remarked>().0.lock().insert(method.to_owned()) {
        build.remark(format_args!("Java code has called {method}, but {shortfall}"));
    }
}

/// The level of the build's logger, as Ant numbers it.
pub(super) fn log_level(build: &Context) -> Wire {
    let level = build.project().logger().map_or_else(|| wanted_level(build), |it| it.level());
    (level as usize).into()
}

/// Has Java remark on its network settings before a native task connects. To look at them after
/// each task would load the JVM's network classes into every build.
pub(super) fn watch_network(build: &Context) {
    build.service::<BeforeConnecting>().set(|build| _ = call("check-network", wire![], build));
}

fn set_log_level(number: &Wire, build: &Context) {
    let level = LEVELS[usize::try_from(number.number()).unwrap_or(0).min(LEVELS.len() - 1)];
    if let Some(logger) = build.project().logger() {
        logger.set_level(level);
    } else {
        let shortfall = "only a text logger of rant's own changes its level";
        remark_on("BuildLogger.setMessageOutputLevel", shortfall, build);
    }
}

/// `id` is nothing for a zone with rules of its own. `offset` names its standard time.
fn set_zone(id: &Wire, offset: &str, build: &Context) {
    let known = id.given().map(Wire::text).filter(|id| Zone::find(id).is_some());
    if known.is_none() {
        let shortfall =
            format!("rant does not know that zone's rules, so native tasks use {offset}");
        remark_on("TimeZone.setDefault", &shortfall, build);
    }
    build.service::<Defaults>().set_zone(known.unwrap_or(offset));
}
