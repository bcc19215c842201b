//! The content of an answer.

use std::io::{self, BufRead, ErrorKind, Read};
use std::sync::Arc;

use crate::Error;
use crate::connection::{Connection, Pool};
use crate::head::Head;

const MAX_CHUNK_LINE: u64 = 64 << 10;

/// The content of an answer. Once it is read to its end, its connection can serve another request.
/// Content that is cut short is an error, wherever HTTP lets that be seen.
pub struct Body {
    /// `None` after the end.
    connection: Option<Connection>,
    rest: Rest,
    /// Where the connection goes at the end, if it can be used again.
    pool: Option<Arc<Pool>>,
}

/// What is still to be read.
#[derive(Clone, Copy, PartialEq)]
enum Rest {
    Bytes(u64),
    /// The size of a chunk comes next.
    Chunks,
    /// So many bytes of a chunk, its line end, and more chunks.
    InChunk(u64),
    UntilClosed,
}

impl Head {
    /// The length that the server announces for the content.
    pub(crate) fn length(&self) -> Option<u64> {
        self.headers.get("Content-Length").filter(|_| !self.is_chunked())?.parse().ok()
    }

    fn is_chunked(&self) -> bool {
        self.headers.lists("Transfer-Encoding", "chunked")
    }
}

impl Body {
    pub(crate) fn new(method: &str, head: &Head, connection: Connection, pool: &Arc<Pool>) -> Self {
        let rest = match head.length() {
            _ if method == "HEAD" || matches!(head.status, 204 | 304) => Rest::Bytes(0),
            Some(length) => Rest::Bytes(length),
            None if head.is_chunked() => Rest::Chunks,
            None => Rest::UntilClosed,
        };
        let pool = (head.keeps_alive && rest != Rest::UntilClosed).then(|| Arc::clone(pool));
        let mut body = Self { connection: Some(connection), rest, pool };
        body.release_at_end();
        body
    }

    fn release_at_end(&mut self) {
        if self.rest == Rest::Bytes(0)
            && let Some(connection) = self.connection.take()
            && let Some(pool) = &self.pool
        {
            pool.put(connection);
        }
    }
}

impl Read for Body {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let Some(connection) = self.connection.as_mut().filter(|_| !buffer.is_empty()) else {
            return Ok(0);
        };
        let count = match self.rest.read(&mut connection.stream, buffer) {
            Err(cause) if cause.kind() != ErrorKind::UnexpectedEof => Err(cause),
            // Many servers close without ending TLS in due form.
            Err(_) if self.rest == Rest::UntilClosed => Ok(0),
            result => result.map_err(|_| Error::Truncated.into()),
        }?;
        self.release_at_end();
        Ok(count)
    }
}

/// Keeps the connection when the rest of an unread body, such as an error page, has already arrived.
impl Drop for Body {
    fn drop(&mut self) {
        if let (Rest::Bytes(left), Some(connection)) = (self.rest, &mut self.connection)
            && let arrived = connection.stream.buffer().len()
            && arrived as u64 == left
        {
            connection.stream.consume(arrived);
            self.rest = Rest::Bytes(0);
            self.release_at_end();
        }
    }
}

impl Rest {
    fn read(&mut self, from: &mut impl BufRead, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            match self {
                Self::UntilClosed => return from.read(buffer),
                Self::Bytes(0) => return Ok(0),
                Self::InChunk(0) if read_line(from)?.is_empty() => *self = Self::Chunks,
                Self::InChunk(0) => return Err(Error::InvalidChunk.into()),
                Self::Bytes(left) | Self::InChunk(left) => {
                    let count = from.take(*left).read(buffer)?;
                    *left -= count as u64;
                    return if count > 0 { Ok(count) } else { Err(Error::Truncated.into()) };
                }
                Self::Chunks => *self = Self::next_chunk(from)?,
            }
        }
    }

    fn next_chunk(from: &mut impl BufRead) -> io::Result<Self> {
        let line = read_line(from)?;
        let digits = line.split(';').next().unwrap_or_default().trim();
        let size = u64::from_str_radix(digits, 16).map_err(|_| Error::InvalidChunk)?;
        if size > 0 {
            return Ok(Self::InChunk(size));
        }
        // Trailing headers end at an empty line.
        while !read_line(from)?.is_empty() {}
        Ok(Self::Bytes(0))
    }
}

fn read_line(from: &mut impl BufRead) -> io::Result<String> {
    let mut line = Vec::new();
    from.take(MAX_CHUNK_LINE).read_until(b'\n', &mut line)?;
    if !line.ends_with(b"\n") {
        return Err(Error::Truncated.into());
    }
    Ok(String::from_utf8_lossy(line.trim_ascii()).into_owned())
}
