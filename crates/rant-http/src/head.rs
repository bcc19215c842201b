//! The status line and the headers of an answer.

use std::io::{BufRead, Take};

use crate::Error;

/// A bound on memory for a server that sends headers without end.
const MAX_HEAD_SIZE: u64 = 1 << 20;

/// The headers of an answer.
#[derive(Clone, Debug)]
pub struct Headers(Vec<(String, String)>);

impl Headers {
    /// The value of the last header with this name, in any case.
    pub fn get(&self, name: &str) -> Option<&str> {
        self.0.iter().rfind(|(it, _)| it.eq_ignore_ascii_case(name)).map(|(_, value)| &**value)
    }

    /// Whether the header is a list that has `word`.
    pub(crate) fn lists(&self, name: &str, word: &str) -> bool {
        self.get(name).unwrap_or_default().split(',').any(|it| it.trim().eq_ignore_ascii_case(word))
    }
}

pub(crate) struct Head {
    pub(crate) status_line: String,
    pub(crate) status: u16,
    pub(crate) headers: Headers,
    /// Whether the server takes another request on this connection.
    pub(crate) keeps_alive: bool,
}

impl Head {
    /// Reads the head of the final answer, past interim ones such as `100 Continue`.
    pub(crate) fn read(from: impl BufRead) -> Result<Self, Error> {
        let mut from = from.take(MAX_HEAD_SIZE);
        loop {
            let head = Self::parse(&read_lines(&mut from)?).ok_or(Error::NotHttp)?;
            if !matches!(head.status, 100 | 102..200) {
                return Ok(head);
            }
        }
    }

    fn parse(bytes: &[u8]) -> Option<Self> {
        let lines = || bytes.split(|&it| it == b'\n');
        let mut room = vec![httparse::EMPTY_HEADER; lines().count()];
        let mut parsed = httparse::Response::new(&mut room);
        httparse::ParserConfig::default()
            .allow_multiple_spaces_in_response_status_delimiters(true)
            .allow_obsolete_multiline_headers_in_responses(true)
            .allow_spaces_after_header_name_in_responses(true)
            .ignore_invalid_headers_in_responses(true)
            .parse_response(&mut parsed, bytes)
            .ok()
            .filter(httparse::Status::is_complete)?;
        let unfolded = |value| {
            String::from_utf8_lossy(value).lines().map(str::trim).collect::<Vec<_>>().join(" ")
        };
        let headers = parsed.headers.iter().map(|it| (it.name.to_owned(), unfolded(it.value)));
        let headers = Headers(headers.collect());
        Some(Self {
            status_line: unfolded(lines().next()?),
            status: parsed.code?,
            keeps_alive: parsed.version == Some(1) && !headers.lists("Connection", "close"),
            headers,
        })
    }
}

/// The lines up to and with the first empty one.
fn read_lines(from: &mut Take<impl BufRead>) -> Result<Vec<u8>, Error> {
    let mut bytes = Vec::new();
    loop {
        let start = bytes.len();
        if from.read_until(b'\n', &mut bytes)? == 0 {
            return Err(if from.limit() == 0 { Error::NotHttp } else { Error::NoAnswer });
        }
        match (start, &bytes[start..]) {
            (0, b"\n" | b"\r\n") => bytes.clear(),
            (0, line) if !line.starts_with(b"HTTP/") => return Err(Error::NotHttp),
            (_, b"\n" | b"\r\n") => return Ok(bytes),
            _ => {}
        }
    }
}
