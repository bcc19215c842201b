//! Why a request failed.

use std::io::{self, ErrorKind};
use std::path::PathBuf;

/// Why a request failed. A [`Body`](crate::Body) wraps it in an [`io::Error`], and `From` unwraps it.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The address is no `http:` or `https:` URL.
    #[error("{0}")]
    InvalidUrl(String),
    /// The method, or the header with this name, has a character that HTTP forbids.
    #[error("illegal character in {0}")]
    InvalidHeader(String),
    /// No address is known for this name.
    #[error("unknown host {0}")]
    UnknownHost(String),
    /// No connection came about within the connect time-out.
    #[error("connecting timed out")]
    ConnectTimeout,
    /// The read time-out or the request's deadline has passed.
    #[error("the server took too long")]
    Timeout,
    /// The server closed the connection without an answer.
    #[error("the server closed the connection without an answer")]
    NoAnswer,
    /// The answer is not HTTP.
    #[error("the answer is not HTTP")]
    NotHttp,
    /// The body ended before its announced end.
    #[error("the answer was cut short")]
    Truncated,
    /// The length of a chunk of the body cannot be read.
    #[error("the answer has a malformed chunk")]
    InvalidChunk,
    /// An HTTP proxy answered the request for a tunnel with this status line.
    #[error("the proxy refused a tunnel: {0}")]
    Tunnel(String),
    /// A SOCKS proxy refused, for this reason.
    #[error("SOCKS: {0}")]
    Socks(&'static str),
    /// TLS failed, most often as the server's certificate is not trusted.
    #[error("{0}")]
    Tls(String),
    /// The trust store cannot be used.
    #[error("the trust store {} cannot be used: {reason}", file.display())]
    TrustStore {
        /// The store.
        file: PathBuf,
        /// What is wrong with it.
        reason: String,
    },
    /// The system reports a failure.
    #[error(transparent)]
    Io(io::Error),
}

impl Error {
    /// Whether the other side hung up.
    pub(crate) fn is_dropped_connection(&self) -> bool {
        use ErrorKind::{BrokenPipe, ConnectionAborted, ConnectionReset};
        match self {
            Self::Io(it) => matches!(it.kind(), BrokenPipe | ConnectionAborted | ConnectionReset),
            other => matches!(other, Self::NoAnswer),
        }
    }
}

impl From<io::Error> for Error {
    fn from(cause: io::Error) -> Self {
        let cause = match cause.downcast::<Self>() {
            Ok(error) => return error,
            Err(cause) => cause,
        };
        match cause.downcast::<rustls::Error>() {
            Ok(error) => Self::Tls(error.to_string()),
            Err(cause) => match cause.kind() {
                ErrorKind::TimedOut | ErrorKind::WouldBlock => Self::Timeout,
                ErrorKind::UnexpectedEof => Self::NoAnswer,
                _ => Self::Io(cause),
            },
        }
    }
}

impl From<Error> for io::Error {
    fn from(error: Error) -> Self {
        match error {
            Error::Io(cause) => cause,
            Error::Timeout => Self::new(ErrorKind::TimedOut, error),
            _ => Self::other(error),
        }
    }
}
