//! The JDK that runs a tool, and what its JVM is told.

use std::fs;
use std::path::Path;

use rant_engine::{Context, Result, bail, paths};
use rant_fs::{Fingerprint, Sha256};
use rant_platform::conventions::LINE_SEPARATOR;
use rant_platform::machine;

use super::command::{CommandLine, without_value};
use super::{Process, ToolRun};
use crate::environment::{on_path, variable};
use crate::{Jdk, ant_opts, jvm_options};

/// Options of a JVM that cannot change the result of a run that succeeds.
pub(super) const SIZES: [&str; 4] = ["-Xms", "-Xmx", "-Xss", "-Xmn"];

/// Options of a JVM that name no input, unless they are among the next.
const SETTINGS: [&str; 11] = [
    "-D", "-XX:", "--add-", "-Xshare", "-ea", "-da", "-server", "-client", "-Xint", "-Xrs", "-d64",
];

const NAMING_INPUTS: [&str; 7] = [
    "-Denv.class.path",
    "-Djava.class.path",
    "-Djava.endorsed.dirs",
    "-Djava.ext.dirs",
    "-Djava.home",
    "-Djava.system.class.loader",
    "-Dsun.boot.",
];

/// The properties that follow from the machine's language and character set.
const OF_LOCALE: [&str; 6] = [
    "file.encoding",
    "sun.jnu.encoding",
    "user.country",
    "user.language",
    "user.script",
    "user.variant",
];

impl Jdk {
    /// Adds what tells this JDK from any other, which is neither its place nor a time.
    pub fn describe(&self, inputs: &mut Fingerprint) -> Result<()> {
        if self.is_wrapped() {
            bail!("{} is a script, not a JDK; set JAVA_HOME", self.java().display());
        }
        let file = self.root().join("release");
        inputs.watch(&file);
        let release = fs::read(&file).unwrap_or_else(|_| {
            let names = ["java.runtime.version", "java.vendor"];
            names.map(|it| self.property(it).unwrap_or_default()).join("\n").into()
        });
        // Java 8 compiles against whatever was put into these folders.
        let folders = ["lib/endorsed", "lib/ext"].map(|it| fs::read_dir(self.home().join(it)));
        let mut files: Vec<_> =
            folders.into_iter().flatten().flatten().flatten().map(|it| it.path()).collect();
        files.sort();
        files.extend(["lib/modules", "lib/rt.jar"].map(|it| self.home().join(it)));
        let sizes = files.iter().map(|file| {
            format!("{:?} {:?}", file.file_name(), file.metadata().ok().map(|it| it.len())).into()
        });
        inputs.content("the JDK", Sha256::of_parts([release].into_iter().chain(sizes)));
        Ok(())
    }

    /// Like [`Self::describe`], with what the environment tells any program that this JDK runs.
    pub fn describe_for_program(&self, inputs: &mut Fingerprint) -> Result<()> {
        self.describe(inputs)?;
        self.describe_locale(inputs);
        for name in ["JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "CLASSPATH"] {
            inputs.setting(name, variable(name).unwrap_or_default().display());
        }
        Ok(())
    }

    fn describe_locale(&self, inputs: &mut Fingerprint) {
        let probed = || format!("{:?}", OF_LOCALE.map(|name| self.property(name)));
        inputs.setting("the locale", machine::locale().unwrap_or_else(probed));
    }
}

pub(super) fn describe(
    run: &ToolRun<'_>,
    line: &CommandLine<'_>,
    inputs: &mut Fingerprint,
    build: &Context,
) -> Result<()> {
    let (jdk, name) = (Jdk::of(build)?, run.tool.name());
    if let Process::Program(program) = run.process
        && !is_same_program(program, &jdk.tool(name), line)
    {
        bail!("{program} is not the {name} of the build's JDK");
    }
    let for_tool = format!("JDK_{}_OPTIONS", name.to_ascii_uppercase());
    if variable(&for_tool).is_some() {
        bail!("{for_tool} is set");
    }
    let forks = !matches!(run.process, Process::Shared);
    inputs.setting("the tool", format_args!("{name}, forked: {forks}"));
    jdk.describe(inputs)?;
    jdk.describe_locale(inputs);
    inputs.setting("the line separator", LINE_SEPARATOR);

    let chosen = if forks { line.for_jvm.clone() } else { ant_opts() };
    let mut options = jvm_options::in_effect(&chosen, || jdk.version() == 8);
    let starts = |option: &str, starts: &[&str]| starts.iter().any(|it| option.starts_with(it));
    options.retain(|option| !starts(option, &SIZES));
    // A word without a dash is the value of the option before it.
    let is_known = |it: &str| !it.starts_with('-') || starts(it, &SETTINGS);
    if let Some(option) = options.iter().find(|it| !is_known(it) || starts(it, &NAMING_INPUTS)) {
        bail!("its JVM has the option {}", without_value(option));
    }
    // A JVM that takes options from these says so in the log.
    let announced = ["JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS"].into_iter().filter(|_| forks);
    options.extend(announced.filter_map(|it| Some(format!("{it}={}", variable(it)?.display()))));
    inputs.setting("the JVM's options", options.join("\0"));
    Ok(())
}

fn is_same_program(program: &str, tool: &Path, line: &CommandLine<'_>) -> bool {
    let file = match paths::from_text(program).parent() {
        Some(folder) if folder.as_os_str().is_empty() => on_path(program).next(),
        _ => Some(line.resolve(program)),
    };
    let real = file.and_then(|file| file.canonicalize().ok());
    real.is_some() && tool.is_absolute() && real == tool.canonicalize().ok()
}
