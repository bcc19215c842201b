//! What Java tasks have changed in the JVM where Ant would run unforked code.

use rant_engine::Context;
use rant_types::formats::Defaults;

/// A JVM acts on these only at its start, so a later change must not take effect.
const READ_AT_START: [&str; 12] = [
    "file.encoding",
    "file.separator",
    "java.class.path",
    "java.home",
    "java.security.manager",
    "java.system.class.loader",
    "line.separator",
    "path.separator",
    "user.country",
    "user.dir",
    "user.language",
    "user.timezone",
];

/// The system properties that give a new JVM the same state.
pub(crate) fn as_properties(build: &Context) -> Vec<(String, String)> {
    let changes = build.globals().system_changes().into_iter();
    let set = changes.filter_map(|(name, value)| Some((name.to_string(), value?.to_string())));
    let defaults = Defaults::as_properties(build).into_iter().map(|(name, it)| (name.into(), it));
    set.filter(|(name, _)| !READ_AT_START.contains(&name.as_str())).chain(defaults).collect()
}
