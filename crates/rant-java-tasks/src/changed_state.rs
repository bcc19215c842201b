//! What Java tasks have changed in the JVM where Ant would run unforked code.

use std::path::PathBuf;
use std::sync::OnceLock;

use rant_engine::Context;
use rant_jvm::ClassPath;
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

#[derive(Default)]
struct RemarkOnProcessors(OnceLock<()>);

/// Says, once in a build, that the annotation processors of an unforked compiler miss system
/// properties. The compiler has a JVM apart from that of Java tasks.
pub(crate) fn remark_on_processors(class_path: &[PathBuf], arguments: &[String], build: &Context) {
    const PROCESSORS: &str = "META-INF/services/javax.annotation.processing.Processor";
    let Some((name, _)) = build.globals().system_changes().pop_first() else { return };
    let names_some = |it: &String| it.trim_start_matches('-').starts_with("processor");
    let finds_some = || {
        ClassPath::new(class_path.to_vec()).isolated().find_resource(PROCESSORS, build).is_some()
    };
    if arguments.iter().all(|it| it != "-proc:none")
        && (arguments.iter().any(names_some) || finds_some())
    {
        build.service::<RemarkOnProcessors>().0.get_or_init(|| {
            build.remark(format_args!(
                "Java code has called System.setProperty, but annotation processors do not see \
                 the change; set {name} in ANT_OPTS"
            ));
        });
    }
}
