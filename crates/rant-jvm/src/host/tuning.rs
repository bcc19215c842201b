//! Which JVM flags suit how much work.

use std::path::Path;
use std::thread;
use std::time::Duration;

use rant_platform::machine;
use walkdir::{DirEntry, WalkDir};

/// What a JVM will do.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Job {
    /// Run tools, too briefly for the optimising compiler to earn back its cost.
    #[default]
    Short,
    /// Run tools for long.
    Long,
    /// Run tools for build after build. The optimising compiler works in the pauses between them.
    Daemon,
    /// Run Java tasks, of which nothing is known. The JVM compiles them as it would for Ant.
    Tasks,
    /// Run whole programs, one after another, compiled likewise.
    Programs,
}

impl Job {
    /// The job of one tool with this many arguments.
    pub(crate) fn of(arguments: usize) -> Self {
        if arguments < 1_500 { Self::Short } else { Self::Long }
    }

    pub(crate) fn is_for_tools(self) -> bool {
        matches!(self, Self::Short | Self::Long | Self::Daemon)
    }

    /// rant's flags, but for those whose subject the user has `chosen` for.
    pub(crate) fn flags(self, chosen: &[&str]) -> impl Iterator<Item = &'static str> + use<> {
        let is_open = |subject: &str| {
            !chosen.iter().any(|option| option.starts_with("-X") && option.contains(subject))
        };
        // `-Xincgc`, `-Xconcgc` and `-XX:+AggressiveHeap` choose a collector too.
        let picks_collector = ["GC", "incgc", "concgc", "AggressiveHeap"].into_iter().all(is_open);
        let (is_short, is_long) = (self == Self::Short, matches!(self, Self::Long | Self::Daemon));
        let compiles_early = (is_short || self == Self::Daemon) && is_open("Tier");
        let optimises_early = is_long && is_open("Tier");
        let inlines_little = is_long && is_open("Inline");
        let collects_in_parallel =
            !is_short && thread::available_parallelism().is_ok_and(|cores| cores.get() > 2);
        let promotes_early = is_short && picks_collector && is_open("Tenur");
        let asks_for_huge_pages =
            picks_collector && is_open("Page") && machine::has_huge_pages_on_request();
        let flags = [
            ("-XX:TieredStopAtLevel=1", is_short && is_open("Tiered")),
            ("-XX:Tier3InvocationThreshold=60", compiles_early),
            ("-XX:Tier3MinInvocationThreshold=30", compiles_early),
            ("-XX:Tier3CompileThreshold=500", compiles_early),
            ("-XX:Tier4InvocationThreshold=1500", optimises_early),
            ("-XX:Tier4MinInvocationThreshold=200", optimises_early),
            ("-XX:Tier4CompileThreshold=4000", optimises_early),
            ("-XX:MaxInlineLevel=4", inlines_little),
            ("-XX:FreqInlineSize=70", inlines_little),
            ("-XX:InlineSmallCode=600", inlines_little),
            ("-XX:ReservedCodeCacheSize=240m", is_open("CodeCache")),
            ("-XX:+UseSerialGC", !collects_in_parallel && picks_collector),
            ("-XX:+UseParallelGC", collects_in_parallel && picks_collector),
            ("-XX:MaxTenuringThreshold=1", promotes_early),
            ("-XX:+UseTransparentHugePages", asks_for_huge_pages),
            ("-XX:-UsePerfData", is_open("PerfData")),
        ];
        flags.into_iter().filter_map(|(flag, applies)| applies.then_some(flag))
    }
}

/// What a build's tools have done so far.
#[derive(Default)]
pub(crate) struct Workload {
    job: Job,
    worked: Duration,
}

impl Workload {
    /// The job that the next tool is part of. A long one stays long, as its JVM is warm by then.
    ///
    /// The optimising compiler draws level at about 1,500 real sources, or fifteen seconds (see
    /// `docs/performance.md`). What is still to come is unknown, so the time that has passed and
    /// the size of the `project` stand in for it.
    pub(crate) fn begin(&mut self, arguments: usize, project: &Path) -> Job {
        let is_long = self.job == Job::Long
            || Job::of(arguments) == Job::Long
            || self.worked.as_secs() >= 15
            || (arguments >= 400 && has_many_sources(project));
        if is_long {
            self.job = Job::Long;
        }
        self.job
    }

    pub(crate) fn record(&mut self, time: Duration) {
        self.worked += time;
    }
}

/// Whether a quick look finds thousands of Java sources.
fn has_many_sources(project: &Path) -> bool {
    let is_shown =
        |it: &DirEntry| it.depth() == 0 || !it.file_name().as_encoded_bytes().starts_with(b".");
    let entries = WalkDir::new(project).into_iter().filter_entry(is_shown).take(30_000).flatten();
    let mut sources = entries.filter(|it| it.path().extension().is_some_and(|it| it == "java"));
    sources.nth(2_500).is_some()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_users_choices_win() {
        let has = |job: Job, chosen: &[&str], part| job.flags(chosen).any(|it| it.contains(part));
        assert!(has(Job::Short, &["-Dmode=GC"], "SerialGC") && has(Job::Short, &[], "Tiered"));
        assert!(!has(Job::Short, &["-XX:+UseG1GC"], "GC"));
        assert!(has(Job::Short, &[], "Tenur") && !has(Job::Short, &["-XX:+UseZGC"], "Tenur"));
        assert!(!has(Job::Short, &["-XX:-UseTransparentHugePages"], "Page"));
        assert!(!has(Job::Short, &["-XX:-TieredCompilation"], "Tiered"));
        assert!(!has(Job::Long, &[], "Tiered") && has(Job::Long, &[], "Inline"));
        assert!(!has(Job::Long, &["-XX:MaxInlineLevel=15"], "Inline"));
    }

    #[test]
    fn tasks_get_the_compilers_that_ant_has() {
        assert!(!Job::Tasks.flags(&[]).any(|it| it.contains("Tier") || it.contains("Inline")));
    }

    #[test]
    fn a_build_that_keeps_compiling_becomes_a_long_job() {
        let project = tempfile::tempdir().unwrap();
        let jobs = |compilations: &[(usize, u64)]| -> Vec<Job> {
            let mut workload = Workload::default();
            let run = |&(files, seconds)| {
                let job = workload.begin(files, project.path());
                workload.record(Duration::from_secs(seconds));
                job
            };
            compilations.iter().map(run).collect()
        };
        assert_eq!(jobs(&[(60, 2); 6]), [Job::Short; 6]);
        assert_eq!(jobs(&[(2_000, 9), (1, 0)]), [Job::Long; 2]);
        assert_eq!(jobs(&[(600, 6), (600, 6), (1, 0)]), [Job::Short; 3]);
        assert_eq!(jobs(&[(100, 8); 3]), [Job::Short, Job::Short, Job::Long]);

        for number in 0..=2_500 {
            std::fs::write(project.path().join(format!("C{number}.java")), "").unwrap();
        }
        assert_eq!(jobs(&[(60, 1), (600, 6)]), [Job::Short, Job::Long]);
    }
}
