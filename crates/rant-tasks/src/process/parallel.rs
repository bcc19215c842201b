//! `<parallel>`: runs tasks at the same time.

use std::panic::{self, AssertUnwindSafe};
use std::sync::{Arc, mpsc};
use std::thread;
use std::time::{Duration, Instant};

use parking_lot::Mutex;
use rant_engine::{
    Body, Cancellation, Closing, Context, Effect, Effects, Element, Error, Node, Result, Stage,
    Task, bail,
};
use rant_types::workers;

/// How long tasks that were called off get to end their programs.
const WIND_DOWN: Duration = Duration::from_millis(500);

/// Runs tasks at the same time, each on a thread and with local properties of its own.
#[derive(Element)]
pub(super) struct Parallel {
    /// The most tasks to run at once. By default all are.
    thread_count: Option<i32>,
    /// That number for each processor. It overrides `threadcount`.
    threads_per_processor: Option<i32>,
    /// After how many milliseconds the tasks are called off and the build fails.
    timeout: Option<u64>,
    /// Whether the first failure calls off the other tasks.
    fail_on_any: bool,
    /// Has no effect, in Ant as here.
    #[element(name = "pollinterval")]
    _poll_interval: Option<i32>,
    /// Tasks that are not waited for, and end with the build.
    #[element(child)]
    daemons: Vec<Daemons>,
    /// Any tasks.
    #[element(body)]
    tasks: Body,
}

/// Tasks that are not waited for.
#[derive(Element)]
struct Daemons {
    /// Any tasks.
    #[element(body)]
    tasks: Body,
}

/// The end of a task. Daemons come first in the order of tasks.
struct Report {
    order: usize,
    outcome: Result<()>,
}

impl Task for Parallel {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().with(Effect::RunsTasks)
    }

    fn run(&self, build: &Context) -> Result<()> {
        if self.daemons.len() > 1 {
            bail!("Only one daemon group is supported");
        }
        let daemons = self.daemons.first().map_or(&[][..], |daemons| &daemons.tasks.0);
        if build.is_read_only() {
            return self.run_in_turn(daemons, build);
        }
        let (reporter, reports) = mpsc::channel();
        if !daemons.is_empty() {
            let background = Background::place(build);
            for (order, task) in daemons.iter().enumerate() {
                start(task, order, &background, &reporter)?;
            }
        }

        let (inside, cancellation) = build.cancellable();
        let timeout =
            self.timeout.filter(|&it| it > 0).map_or(Duration::MAX, Duration::from_millis);
        let started = Instant::now();
        let mut waiting = self.tasks.0.iter().zip(daemons.len()..);
        let (mut running, mut failures, mut timed_out) = (0, Vec::new(), false);
        while !self.fail_on_any || failures.is_empty() {
            for (task, order) in waiting.by_ref().take(self.threads() - running) {
                start(task, order, &inside, &reporter)?;
                running += 1;
            }
            if running == 0 {
                break;
            }
            let Ok(report) = reports.recv_timeout(timeout.saturating_sub(started.elapsed())) else {
                timed_out = true;
                break;
            };
            running -= usize::from(report.order >= daemons.len());
            failures.extend(report.outcome.err().map(|error| (report.order, error)));
        }

        cancellation.request();
        (0..running).map_while(|_| reports.recv_timeout(WIND_DOWN).ok()).for_each(drop);
        if timed_out {
            bail!("Parallel execution timed out");
        }
        failures.sort_by_key(|&(order, _)| order);
        combined(failures.into_iter().map(|(_, error)| error).collect())
    }
}

impl Parallel {
    /// Runs the tasks one by one, so that a question about the build always gets the same answer.
    fn run_in_turn(&self, daemons: &[Arc<Node>], build: &Context) -> Result<()> {
        let tasks = daemons.iter().chain(&self.tasks.0);
        let failures = tasks.filter_map(|task| build.scoped().run_task(task).err());
        combined(failures.take(if self.fail_on_any { 1 } else { usize::MAX }).collect())
    }

    fn threads(&self) -> usize {
        let positive = |it: Option<i32>| usize::try_from(it?).ok().filter(|&it| it > 0);
        let processors = || thread::available_parallelism().map_or(1, usize::from);
        let scaled = positive(self.threads_per_processor).map(|each| each * processors());
        scaled.or(positive(self.thread_count)).unwrap_or(usize::MAX)
    }
}

fn start(task: &Arc<Node>, order: usize, build: &Context, to: &mpsc::Sender<Report>) -> Result<()> {
    let (task, build, to) = (Arc::clone(task), build.scoped(), to.clone());
    let run = move || {
        let outcome = panic::catch_unwind(AssertUnwindSafe(|| build.run_task(&task)))
            .unwrap_or_else(|_| Err(Error::new("The task crashed").located(&task.location)));
        // Nobody listens any more if the task is a daemon or was called off.
        _ = to.send(Report { order, outcome });
    };
    thread::Builder::new().spawn(run).map(drop).map_err(workers::cannot_start)
}

/// One error for all, at the place of the first and with the first status that is asked for.
fn combined(failures: Vec<Error>) -> Result<()> {
    let first = match failures.as_slice() {
        [] => return Ok(()),
        [only] => return Err(only.clone()),
        [first, ..] => first,
    };
    let messages: Vec<_> = failures.iter().map(Error::caught_message).collect();
    let mut error = Error::new(format_args!("\n{}", messages.join("\n")));
    if let Some(location) = first.calls().last().or(first.location()) {
        error = error.located(location);
    }
    if let Some(status) = failures.iter().find_map(Error::status) {
        error = error.with_status(status);
    }
    Err(error)
}

/// The build's service that calls off its daemons when it ends.
#[derive(Default)]
struct Background(Mutex<Vec<Arc<Cancellation>>>);

impl Background {
    fn place(build: &Context) -> Context {
        let (place, cancellation) = build.cancellable();
        Self::of(build).0.lock().push(cancellation);
        place
    }
}

impl Closing for Background {
    const STAGE: Stage = Stage::Tasks;
}

impl Drop for Background {
    fn drop(&mut self) {
        self.0.get_mut().iter().for_each(|daemons| daemons.request());
    }
}
