//! What is asked of a server, and how it is written.

use std::fs::File;
use std::io::{self, BufWriter, Read, Seek, Write};
use std::time::Instant;

use crate::Error;

/// What to ask for.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Request<'a> {
    /// The method, such as `GET`.
    pub method: &'a str,
    /// An `http:` or `https:` URL.
    pub url: &'a str,
    /// The headers. Of two with one name, the later counts. The payload decides `Content-Length`.
    pub headers: Vec<(String, String)>,
    /// What to send after the headers.
    pub payload: Payload<'a>,
    /// When to give up, whether on connecting or on the last byte of the answer.
    pub deadline: Option<Instant>,
}

/// The body of a request. It can be sent again when a connection drops.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Payload<'a> {
    /// No body.
    None,
    /// These bytes.
    Bytes(&'a [u8]),
    /// All of this file. Sending moves its position.
    File(&'a File),
}

impl<'a> Request<'a> {
    /// A request without headers, payload or deadline.
    pub fn new(method: &'a str, url: &'a str) -> Self {
        Self { method, url, headers: Vec::new(), payload: Payload::None, deadline: None }
    }

    /// Whether sending it twice does no more than sending it once.
    pub(crate) fn is_repeatable(&self) -> bool {
        matches!(self.method, "GET" | "HEAD" | "PUT" | "DELETE" | "OPTIONS" | "TRACE")
    }

    /// The first line and the headers, without the length and the empty line that end them.
    pub(crate) fn head(
        &self,
        target: &str,
        defaults: &[(String, String)],
    ) -> Result<String, Error> {
        if !is_token(self.method) {
            return Err(Error::InvalidHeader(self.method.to_owned()));
        }
        let mut head = format!("{} {target} HTTP/1.1\r\n", self.method);
        let headers: Vec<_> = defaults.iter().chain(&self.headers).collect();
        for (index, (name, value)) in headers.iter().enumerate() {
            if !is_token(name) || value.contains(|it: char| it.is_ascii_control() && it != '\t') {
                return Err(Error::InvalidHeader(name.clone()));
            }
            let later = headers[index + 1..].iter().map(|(name, _)| name.as_str());
            let mut overriding = later.chain(["Content-Length", "Transfer-Encoding"]);
            if !overriding.any(|it| it.eq_ignore_ascii_case(name)) {
                head += &format!("{name}: {value}\r\n");
            }
        }
        Ok(head)
    }

    /// Writes `head`, ends it, and writes the payload.
    pub(crate) fn write(&self, head: &str, to: impl Write) -> io::Result<()> {
        let (length, content): (_, Box<dyn Read>) = match self.payload {
            Payload::None => (0, Box::new(io::empty())),
            Payload::Bytes(bytes) => (bytes.len() as u64, Box::new(bytes)),
            Payload::File(mut file) => {
                file.rewind()?;
                (file.metadata()?.len(), Box::new(file))
            }
        };
        let mut to = BufWriter::with_capacity(64 << 10, to);
        to.write_all(head.as_bytes())?;
        if length > 0 || matches!(self.method, "POST" | "PUT" | "PATCH") {
            write!(to, "Content-Length: {length}\r\n")?;
        }
        to.write_all(b"\r\n")?;
        if io::copy(&mut content.take(length), &mut to)? < length {
            return Err(io::Error::other("the file shrank while it was sent"));
        }
        to.flush()
    }
}

fn is_token(text: &str) -> bool {
    let is_legal = |it: char| it.is_ascii_alphanumeric() || "!#$%&'*+-.^_`|~".contains(it);
    !text.is_empty() && text.chars().all(is_legal)
}
