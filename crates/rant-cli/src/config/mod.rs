//! The settings in `ant.conf` and `.antrc`, which Ant's start script runs before Ant.

mod script;

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::process::Command;
use std::{env, fs, io};

use rant_engine::{At, Result, paths};
use rant_platform::processes;

use self::script::{Statement, statements};
use crate::console::Console;

/// The variables that count even if they are not exported, as the script itself reads them.
const OF_SCRIPT: [&str; 6] =
    ["ANT_ARGS", "ANT_HOME", "ANT_OPTS", "CLASSPATH", "JAVACMD", "JAVA_HOME"];

/// If the files change any variable, runs rant again with them, and gives its exit status.
pub(crate) fn apply(console: &Console) -> Result<Option<i32>> {
    if env::args_os().any(|word| word == "--noconfig") {
        return Ok(None);
    }
    let is_completing = env::args_os().any(|word| word == "--complete");
    let is_comparing = env::args_os().any(|word| word.as_encoded_bytes().starts_with(b"--compare"));
    let changed = read(&|remark| match (is_completing, is_comparing) {
        (true, _) => {}
        (_, true) => console
            .remark(format_args!("{remark}; here Ant goes without it too, unlike your `ant`")),
        _ => console.remark(remark),
    });
    if changed.is_empty() {
        return Ok(None);
    }
    let mut again = Command::new(env::current_exe().at("rant")?);
    again.arg("--noconfig").args(env::args_os().skip(1));
    again.envs(changed.iter().map(|(name, value)| (name, paths::from_text(value).into_owned())));
    console.flush();
    processes::hand_over(&mut again).map(Some).at("rant")
}

/// In the order in which they are read.
fn files() -> impl Iterator<Item = PathBuf> {
    let own = env::home_dir()
        .into_iter()
        .flat_map(|it| [it.join(".ant").join("ant.conf"), it.join(".antrc")]);
    [PathBuf::from("/etc/ant.conf")].into_iter().chain(own)
}

/// The variables that a build gets with another value than this process has.
fn read(remark: &dyn Fn(String)) -> BTreeMap<String, String> {
    let inherited = |name: &str| env::var_os(name).map(|it| paths::to_text(&it).into_owned());
    let (mut values, mut exported) = (BTreeMap::<String, String>::new(), Vec::new());
    for file in files() {
        let text = match fs::read(&file) {
            Ok(bytes) => String::from_utf8_lossy(&bytes).into_owned(),
            Err(cause)
                if matches!(
                    cause.kind(),
                    io::ErrorKind::NotFound | io::ErrorKind::NotADirectory
                ) =>
            {
                continue;
            }
            Err(cause) => {
                remark(format!("{} cannot be read: {cause}", file.display()));
                continue;
            }
        };
        for (line, statement) in statements(&text) {
            match statement {
                Statement::Set { name, value, is_exported } => {
                    let value = value
                        .expanded(|name| values.get(name).cloned().or_else(|| inherited(name)));
                    exported.extend(is_exported.then_some(name.clone()));
                    values.insert(name, value);
                }
                Statement::Export(name) => exported.push(name),
                Statement::Other => remark(format!(
                    "{}:{line} is skipped: it needs a shell, and rant reads only plain NAME=value lines (--noconfig skips the file)",
                    file.display()
                )),
            }
        }
    }
    values.retain(|name, value| match inherited(name) {
        Some(old) => old != *value,
        None => {
            exported.contains(name) || OF_SCRIPT.contains(&&**name) || name.starts_with("RANT_")
        }
    });
    values
}
