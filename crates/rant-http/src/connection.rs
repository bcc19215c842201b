//! Connections to servers, and the idle ones that wait for another request.

use std::io::{self, BufReader, Read, Write};
use std::time::{Duration, Instant};

use ::url::Url;
use parking_lot::Mutex;
use rustls::{ClientConnection, StreamOwned};

use crate::Error;
use crate::socket::Socket;

const MAX_IDLE_CONNECTIONS: usize = 16;

/// A router may forget an older connection without a word, and a request on it would hang.
const MAX_IDLE_TIME: Duration = Duration::from_secs(15);

/// The server that a URL names.
#[derive(Clone, PartialEq)]
pub(crate) struct Server {
    pub(crate) is_secure: bool,
    /// An IPv6 address has its brackets.
    pub(crate) host: String,
    pub(crate) port: u16,
}

impl Server {
    pub(crate) fn of(url: &str) -> Result<Self, Error> {
        let invalid =
            |reason: &dyn ToString| Error::InvalidUrl(format!("{}: {url}", reason.to_string()));
        let parsed = Url::parse(crate::url::origin(url)).map_err(|cause| invalid(&cause))?;
        match (parsed.scheme(), parsed.host_str(), parsed.port_or_known_default()) {
            (scheme @ ("http" | "https"), Some(host), Some(port)) => {
                Ok(Self { is_secure: scheme == "https", host: host.to_owned(), port })
            }
            _ => Err(invalid(&"not an HTTP URL")),
        }
    }

    /// The host, and the port unless it is the usual one.
    pub(crate) fn authority(&self) -> String {
        match (self.is_secure, self.port) {
            (false, 80) | (true, 443) => self.host.clone(),
            (_, port) => format!("{}:{port}", self.host),
        }
    }
}

pub(crate) struct Connection {
    pub(crate) server: Server,
    pub(crate) stream: BufReader<Stream>,
}

pub(crate) enum Stream {
    Plain(Socket),
    Secure(Box<StreamOwned<ClientConnection, Socket>>),
}

impl Stream {
    fn socket(&mut self) -> &mut Socket {
        match self {
            Self::Plain(socket) => socket,
            Self::Secure(tls) => &mut tls.sock,
        }
    }
}

impl Read for Stream {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match self {
            Self::Plain(socket) => socket.read(buffer),
            Self::Secure(tls) => tls.read(buffer),
        }
    }
}

impl Write for Stream {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match self {
            Self::Plain(socket) => socket.write(bytes),
            Self::Secure(tls) => tls.write(bytes),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        match self {
            Self::Plain(socket) => socket.flush(),
            Self::Secure(tls) => tls.flush(),
        }
    }
}

/// Idle connections, the oldest first, with the time since which they are idle.
#[derive(Default)]
pub(crate) struct Pool(Mutex<Vec<(Instant, Connection)>>);

impl Pool {
    pub(crate) fn put(&self, connection: Connection) {
        // Bytes beyond the end of an answer would be taken for the next one.
        if !connection.stream.buffer().is_empty() {
            return;
        }
        let mut idle = self.0.lock();
        if idle.len() == MAX_IDLE_CONNECTIONS {
            idle.remove(0);
        }
        idle.push((Instant::now(), connection));
    }

    pub(crate) fn take(&self, server: &Server, deadline: Option<Instant>) -> Option<Connection> {
        let mut idle = self.0.lock();
        idle.retain(|(since, _)| since.elapsed() < MAX_IDLE_TIME);
        let index = idle.iter().rposition(|(_, it)| it.server == *server)?;
        let (_, mut connection) = idle.remove(index);
        connection.stream.get_mut().socket().deadline = deadline;
        Some(connection)
    }
}
