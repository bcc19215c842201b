//! `-diagnostics`: what to paste into a bug report.

use std::{env, mem};

use rant_engine::{ANT_VERSION_LINE, Result};
use rant_jvm::{AntHome, Jdk};

use crate::args::Args;
use crate::session;

const VARIABLES: [&str; 7] =
    ["JAVA_HOME", "ANT_HOME", "ANT_ARGS", "ANT_OPTS", "CLASSPATH", "RANT_ANT_HOME", "RANT_DAEMON"];

pub(super) fn report(args: &Args) -> Result<String> {
    let jdk = Jdk::find().map(|jdk| format!("{} in {}", jdk.version(), jdk.home().display()));
    let ant = AntHome::find().map(|home| home.path().display().to_string());
    let mut lines = vec![
        format!("rant {}, standing in for {ANT_VERSION_LINE}", env!("CARGO_PKG_VERSION")),
        format!("JDK: {}", jdk.unwrap_or_else(|error| error.to_string())),
        format!("Ant: {}", ant.as_deref().unwrap_or("not found")),
        "\nEnvironment:".to_owned(),
    ];
    let value = |name| env::var_os(name).map_or("(not set)".into(), |it| it.display().to_string());
    lines.extend(VARIABLES.map(|name| format!("  {name}: {}", without_cache_url(&value(name)))));
    lines.push("\nSystem properties:".to_owned());
    let properties = session::engine(args).start().properties()?;
    lines.extend(properties.iter().map(|(name, it)| format!("  {name}: {}", it.escape_debug())));
    Ok(lines.join("\n"))
}

/// `ANT_ARGS` may name a shared cache, and its URL may hold a password.
fn without_cache_url(options: &str) -> String {
    let mut is_next = false;
    let shown = options.split(' ').map(|word| match word.contains("-cache-url=") {
        true => "--cache-url=…",
        false if word.is_empty() => word,
        false if mem::replace(&mut is_next, word.contains("-cache-url")) => "…",
        false => word,
    });
    shown.collect::<Vec<_>>().join(" ")
}
