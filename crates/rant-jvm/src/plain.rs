//! Whether anybody could notice that a JVM starts early.

use rant_engine::Context;
use rant_types::process::Execution;

use crate::{Jdk, jvm_options};

/// How the options start that neither load code nor touch a file or port as the JVM starts.
const HARMLESS: &[&str] = &[
    "-D",
    "-ea",
    "-da",
    "-esa",
    "-dsa",
    "-enable",
    "-disable",
    "-server",
    "-Xmx",
    "-Xms",
    "-Xmn",
    "-Xss",
    "-XX:Max",
    "-XX:MetaspaceSize",
    "-XX:ReservedCodeCacheSize",
    "-XX:TieredStopAtLevel",
    "-XX:+UseSerialGC",
    "-XX:+UseParallelGC",
    "-XX:+UseG1GC",
    "-XX:+HeapDumpOnOutOfMemoryError",
    "-XX:HeapDumpPath",
    "-XX:-OmitStackTraceInFastThrow",
    "-XX:+EnableDynamicAgentLoading",
    "--add-opens",
    "--add-exports",
    "--enable-native-access",
    "--enable-preview",
];

/// The system properties that do.
const ACTIVE_PROPERTIES: &[&str] = &[
    "-Dcom.sun.management",
    "-Djava.locale.providers",
    "-Djava.nio.file.spi",
    "-Djava.protocol.handler",
    "-Djava.security.manager",
    "-Djava.system.class.loader",
];

/// The variables that give a JVM options or native code.
const ACTIVE_VARIABLES: &[&str] =
    &["JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "LD_PRELOAD"];

/// Whether this `java` command runs none of the user's code before its main class, and leaves no
/// trace until then. An agent, a log file, a script for `java` and any unknown option say no.
pub fn starts_plainly(java: &Execution, build: &Context) -> bool {
    let jdk = java.program_file(None, build).ok().and_then(|file| Jdk::at(&file));
    jdk.filter(|jdk| !jdk.is_wrapped()).is_some_and(|jdk| {
        !java.variable_names().any(|name| ACTIVE_VARIABLES.contains(&name))
            && are_harmless(&jvm_options::in_effect(java.arguments(), || jdk.version() == 8))
    })
}

fn are_harmless(options: &[String]) -> bool {
    let mut options = options.iter().map(String::as_str);
    while let Some(option) = options.next() {
        let starts_with_one = |starts: &[&str]| starts.iter().any(|it| option.starts_with(it));
        match option {
            "--add-opens" | "--add-exports" => _ = options.next(),
            "-Djava.security.manager=allow" => {}
            _ if starts_with_one(HARMLESS) && !starts_with_one(ACTIVE_PROPERTIES) => {}
            _ => return false,
        }
    }
    true
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_known_options_are_harmless() {
        let judge =
            |line: &str| are_harmless(&line.split(' ').map(str::to_owned).collect::<Vec<_>>());
        assert!(judge("-ea -Xmx1g -Da=b --add-opens java.base/java.io=ALL-UNNAMED"));
        for option in
            ["-javaagent:a.jar", "-Xlog:gc:gc.log", "-Djava.system.class.loader=A", "-new"]
        {
            assert!(!judge(&format!("-ea {option}")), "{option}");
        }
    }
}
