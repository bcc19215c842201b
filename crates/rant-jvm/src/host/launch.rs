//! The command that starts the host: its flags, and a class-data archive.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, thread};

use rant_engine::{Context, Error, Result, paths};

use super::tuning::Job;
use super::{Handler, Rehearsal, channel};
use crate::class_data::archive_options;
use crate::{AntHome, Host, Jdk, cache, jvm_options};

const SAMPLE_COMPILATION: Handler<'_> =
    Handler { class: "rant.SampleCompilation", class_path: &[] };

#[derive(Clone, Hash)]
pub(crate) struct Launch {
    java: PathBuf,
    class_path: OsString,
    flags: Vec<String>,
    /// The user's options, with those that the JVM takes from files and from its environment.
    in_effect: Vec<String>,
    /// Where the class-data archive is, or will be.
    archive: Option<PathBuf>,
    /// What loads the classes for the archive, if they are not the compiler's.
    rehearsal: Option<Rehearsal>,
}

impl Launch {
    /// A launch with the options that the user has `chosen`, and rant's on all other subjects.
    pub(crate) fn new(job: Job, chosen: &[String], build: &Context) -> Result<Self> {
        Self::rehearsed(job, chosen, None, build)
    }

    /// The same, with an archive of what a `rehearsal` loads.
    pub(crate) fn rehearsed(
        job: Job,
        chosen: &[String],
        rehearsal: Option<&Rehearsal>,
        build: &Context,
    ) -> Result<Self> {
        let (jdk, jar) = (Jdk::of(build)?, Host::jar(build)?);
        let in_effect = jvm_options::in_effect(chosen, || jdk.version() == 8);
        let all_chosen: Vec<_> = in_effect.iter().map(String::as_str).collect();
        // A script may choose a collector unseen, and a JVM that is given two does not start.
        let tuning = job.flags(&all_chosen).filter(|it| !(jdk.is_wrapped() && it.ends_with("GC")));
        let security = AntHome::of(build).and_then(|ant| ant.security_option(&jdk));
        let mut flags: Vec<_> = tuning.chain(security).map(str::to_owned).collect();
        flags.extend(chosen.iter().cloned());

        let archives = (job.is_for_tools() || rehearsal.is_some())
            && jdk.can_archive_classes()
            && cache::is_intact(&jar)
            && !all_chosen.iter().any(|option| rules_out_archive(option));
        let archive = archives.then(|| {
            // An archive fits only a JVM that lays out its heap alike.
            let layout = all_chosen.iter().filter(|option| option.starts_with("-X"));
            // The JVM checks each class of the other jars against the archive as it loads it.
            let handler = rehearsal.and_then(|it| it.class_path().last());
            jar.with_extension(format!("{}.jsa", cache::key((Vec::from_iter(layout), handler))))
        });
        let class_path = env::join_paths([jar].into_iter().chain(jdk.tools_jar()));
        Ok(Self {
            java: jdk.java().to_owned(),
            class_path: class_path.map_err(Error::new)?,
            flags,
            in_effect,
            archive,
            rehearsal: rehearsal.cloned(),
        })
    }

    /// What the user chose, as opposed to what changes with an update.
    pub(crate) fn choices(&self) -> impl std::hash::Hash {
        (&self.java, &self.flags, &self.in_effect)
    }

    /// Whether the JVM may start before its build. An agent would act too early or be outdated, and
    /// nobody would read what the JVM reports.
    pub(crate) fn may_start_ahead(&self) -> bool {
        let agents = ["-agent", "-javaagent", "-Xrun", "-Xbootclasspath"];
        let reports = ["-verbose", "-Xlog", "-XX:+Print", "-XX:+Trace", "-XX:StartFlight"];
        let is_given = |start| self.in_effect.iter().any(|option| option.starts_with(start));
        !agents.into_iter().chain(reports).any(is_given)
    }

    pub(crate) fn archive(&self) -> Option<&Path> {
        self.archive.as_deref()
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
        let archive = self.archive.as_deref().filter(|archive| cache::is_intact(archive));
        archive.map(|it| archive_options("SharedArchiveFile", it)).unwrap_or_default()
    }

    fn command_with(&self, archive_options: Vec<String>) -> Command {
        let mut command = Command::new(&self.java);
        command.args(archive_options.iter().map(|option| paths::from_text(option).into_owned()));
        command.args(&self.flags).arg("-classpath").arg(&self.class_path).arg("rant.Host");
        command
    }

    /// Makes the archive, if one could be used and is missing, while the build goes on.
    pub(crate) fn make_archive(&self) -> Option<thread::JoinHandle<Option<()>>> {
        let archive = self.archive.clone().filter(|archive| !cache::is_intact(archive))?;
        let (launch, staging_dir) = (self.clone(), cache::staging_dir()?);
        let make = move || {
            let draft = staging_dir.path().join("draft.jsa");
            let folder = vec![staging_dir.path().to_str()?.to_owned()];
            let sample = || Rehearsal::new(SAMPLE_COMPILATION, folder, Vec::new());
            let mut command = launch.command_with(archive_options("ArchiveClassesAtExit", &draft));
            command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null());
            let (mut jvm, (mut source, mut sink)) = channel::spawn(command).ok()?;
            let rehearsed = launch.rehearsal.unwrap_or_else(sample).perform(&mut source, &mut sink);
            drop(sink);
            let written = jvm.wait().ok()?.success() && rehearsed.is_ok();
            written.then(|| cache::install(&draft, &archive).ok())?
        };
        thread::Builder::new().spawn(make).ok()
    }
}

fn rules_out_archive(option: &str) -> bool {
    let sharing = ["-Xshare", "-XX:Shared", "-XX:AOT", "-XX:ArchiveClasses"];
    let other_classes = ["-agent", "-javaagent", "-Xrun", "-Xbootclasspath", "--"];
    sharing.iter().chain(&other_classes).any(|start| option.starts_with(start))
}
