//! The stream that a `<concat>` gives. Each source is opened only when its turn comes.

use std::io::{self, Read};
use std::{fmt, iter, vec};

use rant_engine::{Context, Result};
use rant_platform::conventions::LINE_SEPARATOR;
use rant_types::filters::{Filtering, LineEnding};
use rant_types::resource::{Content, Reader, Resource, Stat};
use rant_types::text::Text;

use super::Concat;
use super::margin::Margin;

/// A `<concat>` as a resource.
pub(super) struct Concatenation {
    pub(super) name: String,
    pub(super) concat: Concat,
    pub(super) sources: Vec<Resource>,
}

impl Content for Concatenation {
    fn stat(&self) -> Option<Stat> {
        Some(Stat::default())
    }

    fn open(&self, build: &Context) -> Result<Reader> {
        self.concat.join(self.sources.clone(), build)
    }
}

impl fmt::Display for Concatenation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)
    }
}

impl Concat {
    pub(super) fn join(&self, sources: Vec<Resource>, build: &Context) -> Result<Reader> {
        if self.binary {
            let (rest, build) = (sources.into_iter(), build.clone());
            return Ok(Box::new(Bytes { current: Box::new(io::empty()), rest, build }));
        }
        let margin = |all: &[Margin]| all.last().map(|it| self.margin(it, build)).transpose();
        let (header, footer) = (margin(&self.headers)?, margin(&self.footers)?);
        let mut text = self.body(sources, build)?;
        if self.has_margins() {
            let parts = [header, Some(text), footer].map(|part| Some(self.ended(part?)));
            text = Text::new(parts.into_iter().flatten().flatten());
        }
        Ok(self.output_encoding.or(self.encoding).unwrap_or_default().encoding(text))
    }

    fn body(&self, sources: Vec<Resource>, build: &Context) -> Result<Text> {
        let (this, place) = (self.clone(), build.clone());
        let texts = sources.into_iter().flat_map(move |source| {
            this.read(&source, &place)
                .unwrap_or_else(|error| Text::new(iter::once(Err(error.into()))))
        });
        let text = Text::new(texts);
        if self.filter_before_concat { Ok(text) } else { self.filter(text, build) }
    }

    fn read(&self, source: &Resource, build: &Context) -> Result<Text> {
        build.verbose(format_args!("Concatenating {source}"));
        let text = self.ended(self.encoding.unwrap_or_default().decoding(source.open(build)?));
        if self.filter_before_concat { self.filter(text, build) } else { Ok(text) }
    }

    fn margin(&self, margin: &Margin, build: &Context) -> Result<Text> {
        let text = margin.text(build)?.into();
        if margin.filtering { self.filter(text, build) } else { Ok(text) }
    }

    fn filter(&self, text: Text, build: &Context) -> Result<Text> {
        Filtering { chains: &self.chains, ..Filtering::default() }.filter(text, build)
    }

    /// `text` with a last line ending, if that is asked for.
    fn ended(&self, text: Text) -> Text {
        if !self.fix_last_line || self.has_text() {
            return text;
        }
        let ending = self.eol.filter(|it| *it != LineEnding::AsIs);
        let ending = ending.map_or(LINE_SEPARATOR, LineEnding::as_str);
        text.with_end(move |end| format!("{}{ending}", end.strip_suffix(ending).unwrap_or(end)))
    }
}

/// The bytes of several resources.
struct Bytes {
    current: Reader,
    rest: vec::IntoIter<Resource>,
    build: Context,
}

impl Read for Bytes {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let length = self.current.read(buffer)?;
            if length > 0 || buffer.is_empty() {
                return Ok(length);
            }
            let Some(next) = self.rest.next() else { return Ok(0) };
            self.current = next.open(&self.build)?;
        }
    }
}
