//! The daemon for tools: a host that stays warm between builds. Java tasks get a `spare`.
//!
//! It is this program, started again to own a JVM and relay one job for each connection to its
//! socket. Tools resolve names against the working directory, so each directory has its own.

use std::fs;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, mpsc};
use std::time::{Duration, Instant};
use std::{env, thread};

use rant_fs::Stamp;
use rant_platform::identity;
use rant_platform::socket::{self, Socket};

use super::TOOL;
use super::connection::Connection;
use super::frame::{Frame, Kind};
use super::launch::Launch;
use super::process::Jvm;
use crate::environment::variable;
use crate::{cache, probe};

/// The first argument of a daemon. Its socket and the command of its JVM follow.
const SERVE: &str = "--serve-as-daemon";
const DEFAULT_IDLE: Duration = Duration::from_secs(30 * 60);

/// A connection for one job, to a daemon that is started if there is none.
pub(super) fn connect(launch: &Launch) -> io::Result<Arc<Connection>> {
    let (program, here) = (env::current_exe()?, env::current_dir()?);
    let purpose = cache::key((&here, launch.choices(), probe::RELEVANT_VARIABLES.map(variable)));
    let versions = cache::key((launch, Stamp::from(&fs::metadata(&program)?), identity::of(&here)));
    let folder = folder()?;
    let socket = folder.join(format!("{}-{}", &purpose[..12], &versions[..8]));
    let stream = socket::connect(&socket).or_else(|_| {
        let _turn = socket::lock_folder(&folder)?;
        socket::connect(&socket).or_else(|_| {
            retire(&folder, &purpose[..12]);
            let mut command = Command::new(&program);
            command.arg(SERVE).arg(&socket);
            start(command, &socket, &launch.command())?;
            socket::connect(&socket)
        })
    })?;
    let (source, sink) = socket::split(stream)?;
    Connection::open(source, sink)
}

/// The folder of the sockets, which only this user may enter.
pub(super) fn folder() -> io::Result<PathBuf> {
    let folder = cache::root().ok_or(io::ErrorKind::NotFound)?.join("daemons");
    socket::private_folder(&folder)?;
    Ok(folder)
}

fn sockets(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path())
}

/// Ends the dead and outdated daemons for a `purpose`: a daemon ends when its socket is gone.
pub(super) fn retire(folder: &Path, purpose: &str) {
    let is_old =
        |it: &PathBuf| it.file_name().is_some_and(|it| it.to_string_lossy().starts_with(purpose));
    sockets(folder).filter(is_old).for_each(|old| drop(fs::remove_file(old)));
}

/// The socket is made here and handed over, so there is no start to wait for.
pub(super) fn start(mut daemon: Command, socket: &Path, java: &Command) -> io::Result<()> {
    daemon.arg(java.get_program()).args(java.get_args());
    daemon.stdin(socket::listen(socket)?).stdout(Stdio::null()).stderr(Stdio::null());
    socket::prepare_server(&mut daemon);
    let mut daemon = daemon.spawn()?;
    thread::Builder::new().spawn(move || daemon.wait()).map(drop)
}

/// How long a daemon waits for its next build.
pub(super) fn idle_time() -> Duration {
    let seconds = env::var("RANT_DAEMON_IDLE").ok().and_then(|it| it.parse().ok());
    seconds.map_or(DEFAULT_IDLE, Duration::from_secs)
}

pub(super) fn stop_all() -> usize {
    let stop = |socket: &PathBuf| {
        let stream = socket::connect(socket);
        let _ = fs::remove_file(socket);
        let mut stream = stream?;
        Frame::to(0, Kind::Fail, Vec::new()).write(&mut stream)?;
        stream.set_read_timeout(Some(Duration::from_secs(10)))?;
        stream.read_to_end(&mut Vec::new())
    };
    folder().iter().flat_map(|it| sockets(it)).filter(|socket| stop(socket).is_ok()).count()
}

pub(super) fn serve_if_asked() -> Option<io::Result<()>> {
    let mut words = env::args_os().skip(1);
    words.next().filter(|first| first == SERVE)?;
    let (socket, mut java) = (PathBuf::from(words.next()?), Command::new(words.next()?));
    java.args(words);
    Some(serve(&socket, java))
}

enum Activity {
    Began,
    Ended,
    /// The daemon is to end. The connection that asked for that closes once it has.
    Stop(#[expect(dead_code, reason = "held only to be closed last")] Socket),
}

fn serve(socket: &Path, java: Command) -> io::Result<()> {
    let listener = socket::take_over()?;
    let (own, jvm) = (identity::of(socket), Arc::new(Jvm::start(java)?));
    let (tell, activity) = mpsc::channel();
    let shared = Arc::clone(&jvm);
    thread::Builder::new().spawn(move || {
        for client in listener.incoming().map_while(Result::ok) {
            let (jvm, tell) = (Arc::clone(&shared), tell.clone());
            let _ = tell.send(Activity::Began);
            thread::spawn(move || {
                let _ = relay(&client, &jvm, &tell);
                tell.send(Activity::Ended)
            });
        }
    })?;

    let timeout = idle_time();
    let (mut jobs, mut last_job) = (0, Instant::now());
    let last = loop {
        let latest = activity.recv_timeout(Duration::from_secs(1));
        match latest {
            Ok(Activity::Began) => jobs += 1,
            Ok(Activity::Ended) => (jobs, last_job) = (jobs - 1, Instant::now()),
            Ok(Activity::Stop(_)) | Err(mpsc::RecvTimeoutError::Disconnected) => break latest,
            Err(mpsc::RecvTimeoutError::Timeout) => {}
        }
        let is_wanted = own.is_some() && identity::of(socket) == own && env::current_dir().is_ok();
        if jvm.connection.is_lost() || jobs == 0 && (!is_wanted || last_job.elapsed() > timeout) {
            break latest;
        }
    };
    if identity::of(socket) == own {
        let _ = fs::remove_file(socket);
    }
    jvm.kill();
    drop(last);
    Ok(())
}

fn relay(mut client: &Socket, jvm: &Jvm, tell: &mpsc::Sender<Activity>) -> io::Result<()> {
    let request = Frame::read(&mut client)?;
    let stop = move || client.try_clone().map(|it| drop(tell.send(Activity::Stop(it))));
    if request.kind != Kind::Call {
        return stop();
    }
    let done = AtomicBool::new(false);
    thread::scope(|scope| {
        // The compiler cannot be interrupted, and must not write on after its build was.
        let (mut watched, done) = (client, &done);
        scope.spawn(move || {
            let _ = watched.read(&mut [0]);
            if done.load(Ordering::SeqCst) { Ok(()) } else { stop() }
        });
        let mut forward = |kind, words| {
            if kind == Kind::Note {
                let _ = Frame::to(request.from, kind, words).write(&mut client);
            }
            Ok(Vec::new())
        };
        let end = jvm.connection.call(TOOL.request(request.words), &mut forward);
        done.store(true, Ordering::SeqCst);
        jvm.take_stray_lines();
        match end {
            Ok(end) => Frame::to(request.from, end.kind, end.words).write(&mut client),
            Err(_) => client.shutdown(std::net::Shutdown::Both),
        }
    })
}
