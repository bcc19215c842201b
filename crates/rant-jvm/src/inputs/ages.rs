//! Which is newer, where a tool finds both a source and its class. It takes the newer one.

use std::collections::{BTreeMap, HashSet};
use std::path::Path;
use std::time::SystemTime;

use rant_engine::{At, Context, Result};
use rant_fs::Fingerprint;
use rant_types::archive::ZipIndex;
use rant_types::formats::Zone;

use super::search::{Holding, Place, Search, Sought};

/// The times of the sources and of the classes that have one name, in Java's milliseconds.
#[derive(Default)]
struct Times {
    sources: Vec<u128>,
    classes: Vec<u128>,
}

/// Adds how the times compare, and not the times. The `given` sources are read in any case.
///
/// In `modules` a package starts at no fixed depth, so files are paired by their last name alone.
pub(super) fn describe(
    search: &Search,
    given: &HashSet<&Path>,
    modules: bool,
    inputs: &mut Fingerprint,
    build: &Context,
) -> Result<()> {
    let mut units: BTreeMap<String, Times> = BTreeMap::new();
    for place in search.places.iter().filter(|it| it.sought.includes_sources()) {
        if !matches!(&place.holds, Holding::Jar(jar) if !jar.has_sources) {
            visit(place, ".java", given, build, |name, time| {
                units.entry(unit(name, modules).to_owned()).or_default().sources.push(time());
            })?;
        }
    }
    if !units.is_empty() {
        for place in search.places.iter().filter(|it| it.sought != Sought::Sources) {
            visit(place, ".class", given, build, |name, time| {
                if let Some(times) = units.get_mut(unit(name, modules)) {
                    times.classes.push(time());
                }
            })?;
        }
    }
    for (name, times) in units.iter().filter(|(_, times)| !times.classes.is_empty()) {
        let name = format_args!("the age of {name}.java beside its class");
        inputs.setting(name, format_args!("{:?}", times.order()));
    }
    Ok(())
}

impl Times {
    /// For each source, how many classes are older; for each class, how many sources are newer.
    /// Together they say which is the newer of every pair.
    fn order(&self) -> [Vec<usize>; 2] {
        let [mut sources, mut classes] = [self.sources.clone(), self.classes.clone()];
        sources.sort_unstable();
        classes.sort_unstable();
        let older = |source: &u128| classes.partition_point(|class| class < source);
        let newer = |class: &u128| sources.len() - sources.partition_point(|it| it <= class);
        [self.sources.iter().map(older).collect(), self.classes.iter().map(newer).collect()]
    }
}

/// The name under which a source and its class meet.
fn unit(name: &str, modules: bool) -> &str {
    let versioned = name.strip_prefix("META-INF/versions/").and_then(|it| it.split_once('/'));
    let inner = if modules { name.rsplit_once('/') } else { versioned };
    inner.map_or(name, |(_, name)| name)
}

/// Calls `take` for each file that ends in `suffix`, with the rest of its name and a way to its time.
fn visit(
    place: &Place,
    suffix: &str,
    skipped: &HashSet<&Path>,
    build: &Context,
    mut take: impl FnMut(&str, &dyn Fn() -> u128),
) -> Result<()> {
    let millis = |time: Option<SystemTime>| {
        time.and_then(|it| it.duration_since(SystemTime::UNIX_EPOCH).ok())
            .map_or(0, |it| it.as_millis())
    };
    for file in place.files() {
        if let Some(name) = file.name.strip_suffix(suffix)
            && !skipped.contains(file.path.as_path())
        {
            take(name, &|| millis(file.path.metadata().and_then(|it| it.modified()).ok()));
        }
    }
    if matches!(&place.holds, Holding::Jar(jar) if jar.is_archive) {
        let index = ZipIndex::of(&place.path, build).at(&place.path)?;
        let zone = Zone::of(build)?.rules();
        let mut entries: Vec<_> = index.entries().iter().collect();
        entries.sort_by_key(|entry| &entry.name);
        for entry in entries {
            if let Some(name) = entry.name.strip_suffix(suffix) {
                take(name, &|| millis(entry.modified(&zone)));
            }
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_order_of_the_times_counts() {
        let order = |sources: &[u128], classes: &[u128]| {
            Times { sources: sources.into(), classes: classes.into() }.order()
        };
        assert_eq!(order(&[1], &[2]), order(&[7], &[7]));
        assert_ne!(order(&[1], &[2]), order(&[3], &[2]));
        assert_ne!(order(&[5], &[1, 9]), order(&[5], &[9, 1]));
    }
}
