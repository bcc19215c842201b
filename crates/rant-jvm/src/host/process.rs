//! A running JVM: its channel, what it prints past the channel, and its end.

use std::io::{self, BufRead, BufReader};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::Arc;
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use parking_lot::Mutex;
use rant_engine::Error;

use super::channel;
use super::connection::Connection;

/// How long a JVM may take to end.
pub(crate) const TIME_FOR_HOOKS: Duration = Duration::from_secs(10);

/// How many stray lines are kept until someone takes them.
const STRAY_LIMIT: usize = 200;

/// The JVM is killed when this is dropped.
pub(crate) struct Jvm {
    pub(crate) connection: Arc<Connection>,
    child: Mutex<Child>,
    stray: Arc<Mutex<Vec<String>>>,
    collector: Option<JoinHandle<()>>,
}

impl Jvm {
    /// Starts a command whose main class is the host, with the standard streams that it has.
    /// Calls may be made at once.
    pub(crate) fn start_with_streams(command: Command) -> io::Result<Self> {
        let (child, (source, sink)) = channel::spawn(command)?;
        let connection = Connection::open(source, sink)?;
        Ok(Self { connection, child: Mutex::new(child), stray: Arc::default(), collector: None })
    }

    /// Starts a host that has no input, and collects what it prints.
    pub(crate) fn start(mut command: Command) -> io::Result<Self> {
        let (printed, printer) = io::pipe()?;
        command.stdin(Stdio::null()).stdout(printer.try_clone()?).stderr(printer);
        let mut jvm = Self::start_with_streams(command)?;
        let lines = Arc::clone(&jvm.stray);
        let collector = thread::Builder::new().spawn(move || {
            for line in BufReader::new(printed).split(b'\n').map_while(Result::ok) {
                let mut lines = lines.lock();
                if lines.len() < STRAY_LIMIT {
                    lines.push(String::from_utf8_lossy(&line).trim_end().to_owned());
                }
            }
        })?;
        jvm.collector = Some(collector);
        Ok(jvm)
    }

    /// What the JVM itself has printed, and code that went around `System.out`.
    pub(crate) fn take_stray_lines(&self) -> Vec<String> {
        std::mem::take(&mut self.stray.lock())
    }

    /// Lets the JVM run its shutdown hooks, and gives its status if it ends in time.
    pub(crate) fn finish(&self) -> Option<ExitStatus> {
        self.connection.hang_up();
        let mut child = self.child.lock();
        wait_until(TIME_FOR_HOOKS, || !matches!(child.try_wait(), Ok(None)));
        child.try_wait().ok().flatten()
    }

    /// Why the connection was lost.
    pub(crate) fn error_for_early_end(&self) -> Error {
        let status = self.finish();
        wait_until(Duration::from_secs(1), || self.collector.iter().all(JoinHandle::is_finished));
        early_end(status, &self.take_stray_lines())
    }

    pub(crate) fn kill(&self) {
        let mut child = self.child.lock();
        // Both fail only if it has ended already.
        let _ = child.kill().and_then(|()| child.wait());
    }
}

impl Drop for Jvm {
    fn drop(&mut self) {
        self.kill();
    }
}

/// The error for a JVM that has ended during a call, with what it `printed` last.
pub(crate) fn early_end(status: Option<ExitStatus>, printed: &[String]) -> Error {
    let mut message = "The JVM ended before its work was done".to_owned();
    message.extend(status.map(|status| format!(" ({status})")));
    message.extend(printed.iter().flat_map(|line| ["\n", line]));
    let help = "check the options in ANT_OPTS, and look for an annotation processor or task that \
                calls System.exit; fork=\"true\" gives <javac> a JVM of its own";
    Error::new(message).with_help(help.to_owned())
}

/// Waits for something that gives no signal, and says whether it happened.
pub(crate) fn wait_until(timeout: Duration, mut done: impl FnMut() -> bool) -> bool {
    let deadline = Instant::now() + timeout;
    while !done() {
        if Instant::now() > deadline {
            return false;
        }
        thread::sleep(Duration::from_millis(1));
    }
    true
}
