//! The daemon for Java tasks: a JVM that is started and warmed up ahead, and serves one build.
//!
//! So nothing that a task leaves in a JVM can reach a later build. The daemon is this program,
//! started again by a build that ends. The next build takes its socket and connects three times:
//! for the channel, and for the JVM's output and errors.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::{self, BufReader, Read, Write};
use std::path::{Path, PathBuf};
use std::process::{self, Child, Command, Stdio};
use std::sync::{Arc, mpsc};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};
use std::{env, mem};

use parking_lot::Mutex;
use rant_engine::paths;
use rant_fs::Stamp;
use rant_platform::identity;
use rant_platform::socket::{self, Socket};

use super::connection::Connection;
use super::frame::{ANYONE, Frame, Kind};
use super::launch::Launch;
use super::process::{TIME_FOR_HOOKS, wait_until};
use super::{Rehearsal, channel, daemon};
use crate::cache;

/// The first argument of such a daemon. Its socket, the rehearsal and the JVM's command follow.
const SERVE: &str = "--serve-as-spare";
const TIME_TO_REHEARSE: Duration = Duration::from_secs(30);

/// Where the spare for a build like this one waits, and how to start it.
pub(super) struct Plan {
    socket: PathBuf,
    /// What the names of the sockets start with that this one outdates.
    purpose: String,
    launch: Launch,
    rehearsal: Rehearsal,
}

impl Plan {
    /// The socket's name stands for all that a JVM takes in as it starts and rehearses.
    pub(super) fn new(launch: Launch, rehearsal: Rehearsal) -> io::Result<Self> {
        let (folder, here) = (daemon::folder()?, env::current_dir()?);
        let mut purpose = cache::key((SERVE, &here, launch.choices()));
        purpose.truncate(8);
        let jars = rehearsal.class_path().map(|entry| Stamp::of(paths::from_text(entry)));
        let new_file = tempfile::Builder::new().make_in(&folder, |name| File::create_new(name))?;
        let start = cache::key((
            (&launch, &rehearsal, Vec::from_iter(jars)),
            (Stamp::of(&env::current_exe()?), identity::of(&here)),
            BTreeMap::from_iter(env::vars_os()),
            // These show the umask.
            format!("{:?}", new_file.as_file().metadata()?.permissions()),
        ));
        let socket = folder.join(format!("{purpose}-{}", &start[..12]));
        Ok(Self { socket, purpose, launch, rehearsal })
    }

    /// Takes the spare, if one waits. Of two builds, only one can rename its socket.
    pub(super) fn take(&self) -> io::Result<Spare> {
        let own = self.socket.with_file_name(format!("taken-{}", process::id()));
        fs::rename(&self.socket, &own)?;
        let connections = [(); 3].map(|()| socket::connect(&own));
        fs::remove_file(&own)?;
        let [channel, output, errors] = connections;
        let (mut channel, output, errors) = (channel?, output?, errors?);
        Frame::to(ANYONE, Kind::Call, Vec::new()).write(&mut channel)?;
        Frame::read(&mut channel)?;
        let (source, sink) = socket::split(channel)?;
        let printers = vec![copy(output, io::stdout())?, copy(errors, io::stderr())?];
        Ok(Spare { connection: Connection::open(source, sink)?, printers: printers.into() })
    }

    /// Starts the spare for the next build, in place of any that is outdated.
    pub(super) fn start(&self) -> io::Result<()> {
        let folder = daemon::folder()?;
        let _turn = socket::lock_folder(&folder)?;
        daemon::retire(&folder, &self.purpose);
        let mut command = Command::new(env::current_exe()?);
        command.arg(SERVE).arg(&self.socket).arg(serde_json::to_string(&self.rehearsal)?);
        daemon::start(command, &self.socket, &self.launch.command())
    }
}

/// A spare JVM that this build has taken.
pub(super) struct Spare {
    pub(super) connection: Arc<Connection>,
    printers: Mutex<Vec<JoinHandle<()>>>,
}

impl Spare {
    /// Lets the JVM run its shutdown hooks, and waits for all that it prints.
    pub(super) fn finish(&self) {
        self.connection.hang_up();
        let printers = mem::take(&mut *self.printers.lock());
        wait_until(TIME_FOR_HOOKS * 2, || printers.iter().all(JoinHandle::is_finished));
    }
}

/// Passes bytes on as they come, on a thread of its own.
fn copy(
    mut source: impl Read + Send + 'static,
    mut sink: impl Write + Send + 'static,
) -> io::Result<JoinHandle<()>> {
    thread::Builder::new().spawn(move || {
        let mut buffer = vec![0; 64 << 10];
        while let Ok(length @ 1..) = source.read(&mut buffer) {
            // The writer must not be held up because nobody reads.
            let _ = sink.write_all(&buffer[..length]).and_then(|()| sink.flush());
        }
    })
}

pub(super) fn serve_if_asked() -> Option<io::Result<()>> {
    let mut words = env::args_os().skip(1);
    words.next().filter(|first| first == SERVE)?;
    let socket = PathBuf::from(words.next()?);
    let rehearsal = serde_json::from_str(words.next()?.to_str()?).ok()?;
    let mut java = Command::new(words.next()?);
    java.args(words);
    Some(serve(&socket, &rehearsal, java))
}

fn serve(socket: &Path, rehearsal: &Rehearsal, mut java: Command) -> io::Result<()> {
    let (listener, own) = (socket::take_over()?, identity::of(socket));
    let (arrive, clients) = mpsc::channel();
    thread::Builder::new().spawn(move || {
        listener.incoming().map_while(Result::ok).try_for_each(|it| arrive.send(it))
    })?;
    java.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let (mut jvm, (source, mut sink)) = channel::spawn(java)?;
    let mut source = BufReader::new(source);

    // The rehearsal has a time limit: nobody reads the JVM's output yet, so it may block.
    let (report, rehearsed) = mpsc::channel();
    let rehearsal = rehearsal.clone();
    thread::Builder::new().spawn(move || {
        report.send(rehearsal.perform(&mut source, &mut sink).map(|()| (source, sink))).is_ok()
    })?;
    let ends = rehearsed.recv_timeout(TIME_TO_REHEARSE).ok().and_then(Result::ok);
    let is_wanted = || own.is_some() && identity::of(socket) == own && env::current_dir().is_ok();
    let client = ends.as_ref().and_then(|_| await_client(&clients, is_wanted));
    if identity::of(socket) == own {
        let _ = fs::remove_file(socket);
    }
    let served = client.as_ref().zip(ends).map(|(it, ends)| relay(it, &clients, &mut jvm, ends));
    // `client` closes only after this, which tells `--stop-daemon` that the JVM is gone.
    let _ = jvm.kill().and_then(|()| jvm.wait());
    served.unwrap_or(Ok(()))
}

/// The first connection, unless none comes in time or the socket is taken away.
fn await_client(clients: &mpsc::Receiver<Socket>, is_wanted: impl Fn() -> bool) -> Option<Socket> {
    let deadline = Instant::now() + daemon::idle_time();
    loop {
        // A build renames the socket before it connects, so one more wait follows that.
        let is_last = !is_wanted() || Instant::now() >= deadline;
        match clients.recv_timeout(Duration::from_secs(1)) {
            Err(mpsc::RecvTimeoutError::Timeout) if !is_last => {}
            client => return client.ok(),
        }
    }
}

/// Joins the JVM to the build until it ends. A client that makes no call wants the daemon to stop.
fn relay(
    mut client: &Socket,
    clients: &mpsc::Receiver<Socket>,
    jvm: &mut Child,
    (source, sink): (impl Read + Send + 'static, impl Write + Send + 'static),
) -> io::Result<()> {
    if Frame::read(&mut client)?.kind != Kind::Call || jvm.try_wait()?.is_some() {
        return Ok(());
    }
    let next = || clients.recv_timeout(TIME_FOR_HOOKS).map_err(io::Error::other);
    let (output, errors) = jvm.stdout.take().zip(jvm.stderr.take()).ok_or(io::ErrorKind::Other)?;
    let printers =
        [copy(output, socket::split(next()?)?.1)?, copy(errors, socket::split(next()?)?.1)?];
    Frame::to(ANYONE, Kind::Return, Vec::new()).write(&mut client)?;
    let answers = copy(source, socket::split(client.try_clone()?)?.1)?;
    // The build hangs up when it ends, and also when it hears that the JVM has.
    let _ = copy(client.try_clone()?, sink)?.join();
    wait_until(TIME_FOR_HOOKS, || answers.is_finished());
    // A process that a task has left running may hold the pipes open.
    wait_until(Duration::from_millis(100), || printers.iter().all(JoinHandle::is_finished));
    Ok(())
}
