//! The tasks that run the JDK's `jarsigner` and `keytool`.

mod genkey;
mod jarsigner;
mod signjar;
mod verifyjar;

use std::path::PathBuf;

use rant_engine::{At, Context, Mark, Registry, Result, bail, paths};
use rant_jvm::Jdk;
use rant_types::charset::native_text;
use rant_types::process::{Execution, Streams, for_each_line};

pub(super) fn register(registry: &mut Registry) {
    registry.task::<genkey::GenKey>("genkey").marked(Mark::NeedsJdk);
    registry.task::<signjar::SignJar>("signjar").marked(Mark::NeedsJdk);
    registry.task::<verifyjar::VerifyJar>("verifyjar").marked(Mark::NeedsJdk);
}

fn jdk_tool(name: &str, build: &Context) -> Result<String> {
    Ok(paths::to_text(&Jdk::of(build)?.tool(name)).into_owned())
}

/// The key store that the tools use when none is named.
fn default_key_store(build: &Context) -> Option<PathBuf> {
    Some(build.resolve(&build.globals().system_value("user.home").ok()??).join(".keystore"))
}

/// `flag` and its value, if there is one.
fn option(flag: &str, value: &Option<String>) -> Vec<String> {
    value.iter().flat_map(|value| [flag.to_owned(), value.clone()]).collect()
}

/// Hands over a password in the environment, which neither the log nor other users can see.
fn with_password(tool: Execution, name: &str, password: Option<&String>) -> Execution {
    let Some(password) = password else { return tool };
    let variable = format!("RANT_{}", name.to_uppercase());
    tool.args([format!("-{name}:env"), variable.clone()]).variable(variable, password)
}

/// Runs a tool that must succeed, and shows each line that it logs to `watch`.
fn run(
    tool: &Execution,
    name: &str,
    mut watch: impl FnMut(&str) + Send,
    build: &Context,
) -> Result<()> {
    build.verbose(tool);
    let output = Box::new(|stream| {
        let logged = for_each_line(stream, |line| {
            let line = native_text(line);
            watch(&line);
            build.info(line);
        });
        logged.at(name)
    });
    match tool.run(Streams { input: None, output, error: None }, build)?.code {
        0 => Ok(()),
        code => bail!("{name} returned: {code}"),
    }
}
