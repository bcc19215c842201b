//! TCP with time-outs and a deadline.

use std::io::{self, ErrorKind, Read, Write};
use std::net::{SocketAddr, TcpStream, ToSocketAddrs};
use std::sync::mpsc;
use std::thread;
use std::time::{Duration, Instant};

use crate::{Error, Settings};

pub(crate) struct Socket {
    stream: TcpStream,
    timeout: Option<Duration>,
    least_speed: Option<u32>,
    pub(crate) deadline: Option<Instant>,
}

impl Socket {
    /// Connects to the first of the host's addresses that answers.
    pub(crate) fn connect(
        host: &str,
        port: u16,
        settings: &Settings,
        deadline: Option<Instant>,
    ) -> Result<Self, Error> {
        let mut failure = Error::UnknownHost(host.to_owned());
        for address in resolve(host, port, deadline)? {
            let connected = match time_left(settings.connect_timeout, deadline)? {
                Some(time) => TcpStream::connect_timeout(&address, time),
                None => TcpStream::connect(address),
            };
            failure = match connected {
                Ok(stream) => {
                    stream.set_nodelay(true)?;
                    let (timeout, least_speed) = (settings.read_timeout, settings.least_speed);
                    return Ok(Self { stream, timeout, least_speed, deadline });
                }
                Err(cause) if cause.kind() == ErrorKind::TimedOut => Error::ConnectTimeout,
                Err(cause) => cause.into(),
            };
        }
        time_left(None, deadline).and(Err(failure))
    }

    /// Puts the deadline off, as [`Settings::least_speed`] says.
    fn note_progress(&mut self, bytes: usize) {
        let earned =
            self.least_speed.and_then(|it| Duration::from_secs(bytes as u64).checked_div(it));
        if let (Some(deadline), Some(earned)) = (self.deadline, earned) {
            let latest = self.timeout.map(|it| deadline.max(Instant::now() + it));
            self.deadline = latest.into_iter().chain([deadline + earned]).min();
        }
    }
}

/// The addresses of a host; none if it is unknown.
pub(crate) fn resolve(
    host: &str,
    port: u16,
    deadline: Option<Instant>,
) -> Result<Vec<SocketAddr>, Error> {
    let name = (host.trim_matches(['[', ']']).to_owned(), port);
    let look_up = move || name.to_socket_addrs().map(Vec::from_iter).unwrap_or_default();
    let Some(time) = time_left(None, deadline)? else { return Ok(look_up()) };
    // The system's resolver takes no time-out, so it gets a thread that can be left behind.
    let (sender, receiver) = mpsc::channel();
    thread::Builder::new().spawn(move || sender.send(look_up()))?;
    receiver.recv_timeout(time).map_err(|_| Error::Timeout)
}

/// How long the next step may take.
fn time_left(
    timeout: Option<Duration>,
    deadline: Option<Instant>,
) -> Result<Option<Duration>, Error> {
    let until_deadline = deadline.map(|it| it.saturating_duration_since(Instant::now()));
    match timeout.into_iter().chain(until_deadline).min() {
        Some(Duration::ZERO) => Err(Error::Timeout),
        time => Ok(time),
    }
}

/// Makes one system call, again if a signal interrupts it.
fn complete(mut call: impl FnMut() -> io::Result<usize>) -> io::Result<usize> {
    loop {
        match call() {
            Err(cause) if cause.kind() == ErrorKind::Interrupted => {}
            // That is how Unix reports a time-out, but rustls would take it for "try again".
            Err(cause) if cause.kind() == ErrorKind::WouldBlock => {
                return Err(Error::Timeout.into());
            }
            result => return result,
        }
    }
}

impl Read for Socket {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        complete(|| {
            self.stream.set_read_timeout(time_left(self.timeout, self.deadline)?)?;
            self.stream.read(buffer)
        })
        .inspect(|&count| self.note_progress(count))
    }
}

impl Write for Socket {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        complete(|| {
            self.stream.set_write_timeout(time_left(self.timeout, self.deadline)?)?;
            self.stream.write(bytes)
        })
        .inspect(|&count| self.note_progress(count))
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
