//! How rant and a JVM that it starts find each other, past the JVM's standard streams.
//!
//! The arguments that say so go to `Channel.java`.

use std::io::{self, Read, Write};
use std::net::{Ipv4Addr, Shutdown, TcpListener, TcpStream};
use std::process::{Child, Command};
use std::thread;
use std::time::Duration;

use tempfile::NamedTempFile;

/// What the JVM writes, and what it reads. Dropping the second ends its input.
pub(super) type Ends = (Box<dyn Read + Send>, Box<dyn Write + Send>);

type Secret = [u8; 16];

/// How long a stranger on the port can keep the JVM waiting.
const TIME_TO_TELL_SECRET: Duration = Duration::from_secs(2);

/// Starts the host, with pipes where the system can pass them, since those need no network.
pub(super) fn spawn(mut command: Command) -> io::Result<(Child, Ends)> {
    let Some(pipes) = rant_platform::channel::pass_pipes(&mut command)? else {
        return spawn_with_port(command);
    };
    let child = command.arg("pipes").args([pipes.their_input, pipes.their_output]).spawn()?;
    Ok((child, (Box::new(pipes.source), Box::new(pipes.sink))))
}

/// Any user can connect to a port, so the JVM proves itself with a secret from a private file.
fn spawn_with_port(mut command: Command) -> io::Result<(Child, Ends)> {
    let mut secret = Secret::default();
    getrandom::fill(&mut secret).map_err(|cause| io::Error::other(cause.to_string()))?;
    let mut file = NamedTempFile::new()?;
    file.write_all(&secret)?;
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0))?;
    command.arg("port").arg(listener.local_addr()?.port().to_string()).arg(file.path());
    let mut child = command.spawn()?;
    let ends: Ends = match accept(&listener, &secret, || matches!(child.try_wait(), Ok(None)))? {
        Some(socket) => (Box::new(socket.try_clone()?), Box::new(Sender(socket))),
        None => (Box::new(io::empty()), Box::new(io::sink())),
    };
    Ok((child, ends))
}

/// The first connection that tells the secret, unless it ceases to be `expected`.
fn accept(
    listener: &TcpListener,
    secret: &Secret,
    mut is_expected: impl FnMut() -> bool,
) -> io::Result<Option<TcpStream>> {
    listener.set_nonblocking(true)?;
    while is_expected() {
        match listener.accept() {
            Ok((socket, _)) if first_words(&socket).is_ok_and(|told| told == *secret) => {
                socket.set_nodelay(true)?;
                return Ok(Some(socket));
            }
            _ => thread::sleep(Duration::from_millis(1)),
        }
    }
    Ok(None)
}

fn first_words(mut socket: &TcpStream) -> io::Result<Secret> {
    let mut told = Secret::default();
    socket.set_nonblocking(false)?;
    socket.set_read_timeout(Some(TIME_TO_TELL_SECRET))?;
    socket.read_exact(&mut told)?;
    socket.set_read_timeout(None)?;
    Ok(told)
}

struct Sender(TcpStream);

impl Write for Sender {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Drop for Sender {
    fn drop(&mut self) {
        // It fails only if the other side has closed first.
        let _ = self.0.shutdown(Shutdown::Write);
    }
}

#[cfg(test)]
mod tests {
    use rant_engine::{Engine, Registry};

    use super::super::frame::{ANYONE, Frame, Kind};
    use super::super::launch::Launch;
    use super::super::tuning::Job;
    use super::*;

    #[test]
    fn only_the_secret_opens_the_port() {
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).unwrap();
        let clients = [[1; 16], [2; 16]].map(|told: Secret| {
            let mut client = TcpStream::connect(listener.local_addr().unwrap()).unwrap();
            client.write_all(&told).unwrap();
            client
        });
        let accepted = accept(&listener, &[2; 16], || true).unwrap().unwrap();
        assert_eq!(accepted.peer_addr().unwrap(), clients[1].local_addr().unwrap());
        assert!(accept(&listener, &[2; 16], || false).unwrap().is_none());
    }

    #[test]
    fn the_host_answers_on_a_port() {
        let build = Engine::new(Registry::default()).start();
        let Ok(launch) = Launch::new(Job::Short, &[], &build) else {
            assert!(std::env::var_os("CI").is_none(), "needs jdk");
            return io::stderr().write_all(b"(skipped: needs jdk)\n").unwrap();
        };
        let (mut child, (mut source, mut sink)) = spawn_with_port(launch.command()).unwrap();
        let words = ["", "Absent"].map(str::to_owned).into();
        Frame { kind: Kind::Call, to: ANYONE, from: 1, words }.write(&mut sink).unwrap();
        assert!(Frame::read(&mut source).unwrap().words[0].contains("ClassNotFoundException"));
        drop(sink);
        assert!(child.wait().unwrap().success());
    }
}
