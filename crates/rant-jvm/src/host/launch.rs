//! The command that starts the host: flags that suit short jobs, and a class-data archive.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;
use std::{env, thread};

use rant_engine::{Context, Error, Result, paths};

use super::frame::Kind;
use super::process::Jvm;
use crate::{Host, Jdk, cache};

/// The first Java that can archive an application's classes as it exits.
const FIRST_WITH_ARCHIVES: u32 = 13;

/// The variables that the JVM itself takes options from.
const OPTION_VARIABLES: [&str; 3] = ["JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"];

/// How long the JVM will work.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Job {
    /// Too briefly for the optimising compiler to earn back its cost.
    Short,
    Long,
}

impl Job {
    /// The job of compiling with this many arguments. The optimising compiler pays only when it
    /// has thousands of files to speed up and a spare core to run on.
    pub(crate) fn of(arguments: usize) -> Self {
        let cores = || thread::available_parallelism().map_or(1, usize::from);
        if arguments > 10_000 || arguments > 3_000 && cores() > 2 {
            Self::Long
        } else {
            Self::Short
        }
    }
}

#[derive(Clone, Hash)]
pub(crate) struct Launch {
    java: PathBuf,
    class_path: OsString,
    flags: Vec<String>,
    /// Where the class-data archive is, or will be.
    archive: Option<PathBuf>,
}

impl Launch {
    /// A launch with the options that the user has `chosen`, and rant's on all other subjects.
    pub(crate) fn new(job: Job, chosen: &[String], build: &Context) -> Result<Self> {
        let (jdk, jar) = (Jdk::of(build)?, Host::jar(build)?);
        let inherited = OPTION_VARIABLES.map(|name| env::var(name).unwrap_or_default()).join(" ");
        let all_chosen: Vec<_> =
            chosen.iter().map(String::as_str).chain(inherited.split_whitespace()).collect();
        let mut flags: Vec<_> = tuning(job, &all_chosen).map(str::to_owned).collect();
        // These versions let Ant's classes trap `System.exit` only when asked.
        if (18..=23).contains(&jdk.version()) {
            flags.push("-Djava.security.manager=allow".into());
        }
        flags.extend(chosen.iter().cloned());

        let archives = jdk.version() >= FIRST_WITH_ARCHIVES
            && jdk.home().join("lib/server/classes.jsa").is_file()
            && cache::is_sealed(&jar)
            && !all_chosen.iter().any(|option| rules_out_archive(option));
        let archive = archives.then(|| {
            // An archive fits only a JVM that lays out its heap alike.
            let layout = all_chosen.iter().filter(|option| option.starts_with("-X"));
            jar.with_extension(format!("{}.jsa", cache::key(layout.collect::<Vec<_>>())))
        });
        let class_path = env::join_paths([jar].into_iter().chain(jdk.tools_jar()));
        Ok(Self {
            java: jdk.java().to_owned(),
            class_path: class_path.map_err(Error::new)?,
            flags,
            archive,
        })
    }

    /// What the user chose, as opposed to what changes with an update.
    pub(crate) fn choices(&self) -> impl std::hash::Hash {
        (&self.java, &self.flags)
    }

    pub(crate) fn command(&self) -> Command {
        self.command_with(self.sharing())
    }

    /// The same options, for a JVM that a tool of the JDK starts.
    pub(crate) fn tool_options(&self) -> Vec<String> {
        let mut options = self.sharing();
        if !options.is_empty() {
            // An archive fits only the class path that it was made with.
            options.push(format!("-Djava.class.path={}", paths::to_text(&self.class_path)));
        }
        options.iter().chain(&self.flags).map(|option| format!("-J{option}")).collect()
    }

    fn sharing(&self) -> Vec<String> {
        let archive = self.archive.as_deref().filter(|archive| cache::is_sealed(archive));
        archive.map(|it| archive_options("SharedArchiveFile", it)).unwrap_or_default()
    }

    fn command_with(&self, archive_options: Vec<String>) -> Command {
        let mut command = Command::new(&self.java);
        command.args(archive_options.iter().map(|option| paths::from_text(option).into_owned()));
        command.args(&self.flags).arg("-classpath").arg(&self.class_path).arg("rant.Host");
        command
    }

    /// Makes the archive, if one could be used and is missing, while the build goes on.
    pub(crate) fn rehearse(&self) -> Option<thread::JoinHandle<Option<()>>> {
        let archive = self.archive.clone().filter(|archive| !cache::is_sealed(archive))?;
        let (launch, workshop) = (self.clone(), cache::workshop()?);
        let rehearse = move || {
            let draft = workshop.path().join("draft.jsa");
            let command = launch.command_with(archive_options("ArchiveClassesAtExit", &draft));
            let jvm = Jvm::start(command).ok()?;
            let words = ["", "rant.Rehearsal", workshop.path().to_str()?].map(str::to_owned);
            let end = jvm.connection.call(words.into(), &mut |_, _| Ok(Vec::new())).ok()?;
            let written = end.kind == Kind::Return && jvm.finish(Duration::from_secs(60));
            written.then(|| cache::seal(&draft, &archive).ok())?
        };
        thread::Builder::new().spawn(rehearse).ok()
    }
}

fn archive_options(flag: &str, archive: &Path) -> Vec<String> {
    vec![format!("-XX:{flag}={}", paths::to_text(archive)), "-Xlog:cds*=off".to_owned()]
}

/// rant's flags, but for those whose subject the user has `chosen` for.
fn tuning(job: Job, chosen: &[&str]) -> impl Iterator<Item = &'static str> + use<> {
    let is_open = |subjects: &[&str]| {
        !chosen
            .iter()
            .any(|it| it.starts_with("-X") && subjects.iter().any(|word| it.contains(word)))
    };
    let compiles_early = job == Job::Short && is_open(&["Tier"]);
    let flags = [
        ("-XX:TieredStopAtLevel=1", job == Job::Short && is_open(&["Tiered"])),
        ("-XX:Tier3InvocationThreshold=60", compiles_early),
        ("-XX:Tier3MinInvocationThreshold=30", compiles_early),
        ("-XX:Tier3CompileThreshold=500", compiles_early),
        ("-XX:ReservedCodeCacheSize=240m", is_open(&["CodeCache"])),
        ("-XX:+UseSerialGC", job == Job::Short && is_open(&["GC"])),
        ("-XX:+UseParallelGC", job == Job::Long && is_open(&["GC"])),
        ("-XX:-UsePerfData", is_open(&["PerfData"])),
    ];
    flags.into_iter().filter_map(|(flag, applies)| applies.then_some(flag))
}

fn rules_out_archive(option: &str) -> bool {
    let sharing = ["-Xshare", "-XX:Shared", "-XX:AOT", "-XX:ArchiveClasses"];
    let other_classes = ["-agent", "-javaagent", "-Xrun", "-Xbootclasspath", "--"];
    sharing.iter().chain(&other_classes).any(|start| option.starts_with(start))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_users_choices_win() {
        let has = |job, chosen: &[&str], part| tuning(job, chosen).any(|flag| flag.contains(part));
        assert!(has(Job::Short, &["-Dmode=GC"], "SerialGC") && has(Job::Short, &[], "Tiered"));
        assert!(!has(Job::Short, &["-XX:+UseG1GC"], "GC"));
        assert!(!has(Job::Short, &["-XX:-TieredCompilation"], "Tiered"));
        assert!(!has(Job::Long, &[], "Tiered"));
    }
}
