//! Resources, in both directions. A file crosses as its path, and anything else by number.

use std::fmt;
use std::io::{self, Cursor, Read};
use std::sync::Arc;
use std::time::{Duration, UNIX_EPOCH};

use rant_engine::{Context, Result};
use rant_types::resource::{Content, Reader, Resource, Stat};

use super::{Session, Wire, call, wire};

pub(super) fn write(resource: &Resource, build: &Context) -> Wire {
    if let Some(file) = resource.file() {
        return wire![resource.name(), file, resource.base().map(|it| &**it).or(file.parent())];
    }
    let facts = resource.stat().map(|stat| {
        let size = stat.size.and_then(|it| it.try_into().ok()).unwrap_or(-1_i64);
        let age = stat.modified.and_then(|it| it.duration_since(UNIX_EPOCH).ok());
        wire![stat.is_dir, size, age.and_then(|it| it.as_millis().try_into().ok()).unwrap_or(0_i64)]
    });
    let number = build.service::<Session>().resources.number(&Arc::new(resource.clone()));
    wire![resource.name(), (), number, facts]
}

pub(super) fn read(resource: &Wire) -> Resource {
    let name = resource.at(0).text().to_owned();
    match (resource.at(1).given(), resource.at(2).given()) {
        (Some(file), Some(base)) => Resource::in_dir(&base.path().into(), name, file.path()),
        (Some(file), None) => Resource::from_file(file.path()).renamed(name),
        (None, _) => {
            let stat = resource.at(3).given().map(|facts| {
                let millis = facts.at(2).number().try_into().ok().filter(|&it| it > 0);
                Stat {
                    is_dir: facts.at(0).flag(),
                    size: facts.at(1).number().try_into().ok(),
                    modified: millis
                        .and_then(|it| UNIX_EPOCH.checked_add(Duration::from_millis(it))),
                }
            });
            let (handle, text) = (resource.at(2).index(), resource.at(4).text().to_owned());
            Resource::new(name, Arc::new(JavaResource { handle, stat, text }))
        }
    }
}

struct JavaResource {
    handle: usize,
    stat: Option<Stat>,
    text: String,
}

impl Content for JavaResource {
    fn stat(&self) -> Option<Stat> {
        self.stat
    }

    fn open(&self, build: &Context) -> Result<Reader> {
        let handle = Some(call("open", wire![self.handle], build)?.index());
        Ok(Box::new(JavaStream { handle, chunk: Cursor::default(), build: build.clone() }))
    }
}

impl fmt::Display for JavaResource {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

struct JavaStream {
    /// `None` after the end.
    handle: Option<usize>,
    chunk: Cursor<Vec<u8>>,
    build: Context,
}

impl Read for JavaStream {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let length = self.chunk.read(buffer)?;
            let Some(handle) = self.handle.filter(|_| length == 0 && !buffer.is_empty()) else {
                return Ok(length);
            };
            match call("read", wire![handle], &self.build)?.given() {
                Some(chunk) => self.chunk = Cursor::new(chunk.bytes()),
                None => self.handle = None,
            }
        }
    }
}
