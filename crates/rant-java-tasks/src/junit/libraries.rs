//! What a JVM needs to run tests: JUnit, and rant's runner compiled against it.

use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering};

use rant_engine::{Context, Error, Result};
use rant_jvm::{ClassPath, Sources};
use rant_types::collections::PathSetting;

use super::Junit;
use super::results::Problem;
use crate::testing::{Runner, origin, source, where_junit_should_be, with_jars_inside};

/// The last two need JUnit 4.
const RUNNER: &[(&str, &str)] = &[
    source!("Main"),
    source!("Channel"),
    source!("Report"),
    source!("Suite"),
    source!("Junit3"),
    source!("Junit4"),
    source!("Sample4"),
];

const JUNIT_3: &str = "junit.framework.Test";
const JUNIT_4: &str = "org.junit.runner.Request";
const HAMCREST: &str = "org.hamcrest.SelfDescribing";

pub(super) struct Libraries {
    pub(super) runner: Runner,
    pub(super) runner_jar: PathBuf,
    /// The class path of forked tests.
    pub(super) forked: Vec<PathBuf>,
    /// The class path of the others, which see all of Ant's.
    pub(super) unforked: Vec<PathBuf>,
    /// Ant loads classes afresh only where it has JUnit itself.
    pub(super) can_reload: bool,
}

impl Libraries {
    pub(super) fn find(task: &Junit, build: &Context) -> Result<Self> {
        let (own, ant) = (task.jvm.class_path(build)?, ClassPath::of_ant(build));
        let holder = |class, entries: &[PathBuf]| ClassPath::holder(class, entries, build);
        let modules = with_jars_inside(task.jvm.module_path(build)?, build);
        let everything = [&own[..], &modules, &ant].concat();
        let expanded = ClassPath::expanded(&everything, build);
        let junit3 = origin(JUNIT_3, &expanded, build).ok_or_else(|| {
            let written = task.jvm.class_path.files(build).unwrap_or_default();
            Error::new(
                "The <classpath> or <modulepath> for <junit> must include junit.jar if not in \
                 Ant's own classpath",
            )
            .with_help(where_junit_should_be("JUnit", &written))
        })?;
        let junit4 = origin(JUNIT_4, &expanded, build);
        let files = if junit4.is_some() { RUNNER } else { &RUNNER[..RUNNER.len() - 2] };
        let sample = junit4.is_some().then_some("rant.junit.Sample4");
        let junit: Vec<_> = [junit3].into_iter().chain(junit4).collect();
        let runner_jar = Sources { name: "junit", files }.compile(&junit, build)?;

        let mut forked = own.clone();
        if task.include_ant_runtime {
            let classes = [JUNIT_3, JUNIT_4, HAMCREST, "org.apache.tools.ant.Project"];
            let is_own = |class| holder(class, &everything).is_some_and(|it| !ant.contains(&it));
            forked.extend(
                classes.into_iter().filter(|it| !is_own(it)).filter_map(|it| holder(it, &ant)),
            );
            forked.dedup();
        }
        forked.push(runner_jar.clone());
        let unforked = [&own[..], &ant, std::slice::from_ref(&runner_jar)].concat();
        // The sample would fail without Hamcrest, and leave classes of JUnit unusable.
        let sample = sample.filter(|_| holder(HAMCREST, &forked).is_some());
        let runner = Runner { class: "rant.junit.Suite", sample, warms_up: true };
        Ok(Self {
            runner,
            runner_jar,
            forked,
            unforked,
            can_reload: holder(JUNIT_3, &ant).is_some(),
        })
    }
}

#[derive(Default)]
struct HasRemarked(AtomicBool);

/// Says once in a build why tests fail that need Hamcrest. Ant shows that only in their reports.
pub(super) fn remark_if_lacks_hamcrest(problem: &Problem, build: &Context) {
    if problem.trace.contains("NoClassDefFoundError: org/hamcrest/")
        && !build.service::<HasRemarked>().0.swap(true, Ordering::Relaxed)
    {
        build.remark("the tests need Hamcrest, as JUnit 4.11 and later do: add its jar to the <classpath> of <junit>");
    }
}
