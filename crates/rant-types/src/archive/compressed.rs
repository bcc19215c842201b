//! `<gzipresource>`, `<bzip2resource>` and `<xzresource>`: a compressed resource, seen expanded.

use std::fmt;
use std::io::{self, Write};
use std::sync::Arc;

use rant_engine::{At, Context, Effects, Element, Result, bail};

use super::{Compression, Encoder};
use crate::collections::{Collection, all_resources};
use crate::resource::{Content, Reader, Resource, SingleResource, Stat};

macro_rules! elements {
    ($($(#[$help:meta])* $element:ident: $compression:ident, $label:literal;)*) => {$(
        $(#[$help])*
        #[derive(Element)]
        pub(super) struct $element {
            /// The one resource that holds the compressed bytes.
            #[element(nested)]
            nested: Vec<Collection>,
        }

        impl SingleResource for $element {
            fn resource(&self, build: &Context) -> Result<Resource> {
                Compressed::wrap(&self.nested, Compression::$compression, $label, build)
            }
        }
    )*};
}

elements! {
    /// Expands another resource with gzip when it is read, and compresses what is written to it.
    GzipResource: Gzip, "GZip";
    /// Expands another resource with bzip2 when it is read, and compresses what is written to it.
    Bzip2Resource: Bzip2, "Bzip2";
    /// Expands another resource with xz when it is read, and compresses what is written to it.
    XzResource: Xz, "XZ";
}

struct Compressed {
    inner: Resource,
    compression: Compression,
    label: &'static str,
}

impl Compressed {
    fn wrap(
        nested: &[Collection],
        compression: Compression,
        label: &'static str,
        build: &Context,
    ) -> Result<Resource> {
        match nested.len() {
            0 => bail!("no resource specified"),
            1 => {}
            _ => bail!("you must not specify more than one resource"),
        }
        let Ok([inner]) = <[_; 1]>::try_from(all_resources(nested, build)?) else {
            bail!("only single argument resource collections are supported")
        };
        Ok(Resource::new(inner.name().to_owned(), Arc::new(Self { inner, compression, label })))
    }
}

impl Content for Compressed {
    fn stat(&self) -> Option<Stat> {
        self.inner.refreshed().stat().map(|stat| Stat { size: None, ..stat })
    }

    fn open(&self, build: &Context) -> Result<Reader> {
        self.compression.decoder(self.inner.open(build)?).at(self.inner.to_string())
    }

    fn create(&self, append: bool, build: &Context) -> Result<Box<dyn Write + Send>> {
        let compression = self.compression;
        let encoder = compression.encoder(self.inner.create_pending(append, build)?);
        let state = Some(Stream::Open(encoder.at(self.inner.to_string())?));
        Ok(Box::new(Streams { compression, state }))
    }

    fn write_effects(&self) -> Effects {
        self.inner.write_effects()
    }
}

impl fmt::Display for Compressed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} compressed {}", self.label, self.inner.name())
    }
}

/// Ends the stream at each flush, and starts another if more is written.
struct Streams {
    compression: Compression,
    /// `None` after an error.
    state: Option<Stream>,
}

enum Stream {
    Open(Encoder<Box<dyn Write + Send>>),
    Ended(Box<dyn Write + Send>),
}

impl Streams {
    fn take(&mut self) -> io::Result<Stream> {
        self.state.take().ok_or_else(|| io::Error::other("an earlier write failed"))
    }
}

impl Write for Streams {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let mut encoder = match self.take()? {
            Stream::Open(encoder) => encoder,
            Stream::Ended(out) => self.compression.encoder(out)?,
        };
        let written = encoder.write(bytes);
        self.state = Some(Stream::Open(encoder));
        written
    }

    fn flush(&mut self) -> io::Result<()> {
        self.state = Some(match self.take()? {
            Stream::Open(encoder) => Stream::Ended(encoder.finish()?),
            ended @ Stream::Ended(_) => ended,
        });
        Ok(())
    }
}
