//! All that a compiler can see of a class, as bytes that stay the same when only its code changes.
//!
//! The bytes follow the class file (chapter 4 of the JVM specification), with each constant in
//! place of its number, since code shifts those numbers.

mod attributes;
mod reader;
#[cfg(test)]
mod tests;

use self::reader::{Pool, Reader, malformed};
use crate::Error;

const MAGIC: &[u8] = b"\xCA\xFE\xBA\xBE";
const PRIVATE: u16 = 0x0002;
const BRIDGE: u16 = 0x0040;
const SYNTHETIC: u16 = 0x1000;

/// Stands before each item of a list that leaves some out, and after the last.
const ITEM: u8 = 0xFF;
const END: u8 = 0;

/// A long constant that is used very often could otherwise fill the memory.
const LARGEST_ABI: usize = 64 << 20;

/// Whether private methods belong to an ABI.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum PrivateMethods {
    /// They do not, as for code, which cannot call them.
    Hidden,
    /// They do, as for doc comments, which can link to them.
    Visible,
}

/// The ABI of a class file. A local or anonymous class has none, as no other source can name it.
///
/// Two classes with the same ABI give the same result when code is compiled against them. An
/// attribute that is not known here is an error, since a compiler might know it.
pub fn abi(bytes: &[u8], private_methods: PrivateMethods) -> Result<Option<Vec<u8>>, Error> {
    let mut from = Reader(bytes.strip_prefix(MAGIC).ok_or_else(|| malformed("no magic number"))?);
    let mut out = Vec::with_capacity(1024);
    out.extend(from.take(4)?);
    let pool = Pool::read(&mut from)?;
    let mut writer = Writer { pool, out, name: &[], is_local: false, has_annotations: false };
    writer.class(&mut from, private_methods)?;
    if !from.0.is_empty() {
        return Err(malformed("bytes after its end"));
    }
    Ok((!writer.is_local).then_some(writer.out))
}

struct Writer<'a> {
    pool: Pool<'a>,
    out: Vec<u8>,
    /// The name of the class.
    name: &'a [u8],
    is_local: bool,
    /// Whether the member that was last written has any.
    has_annotations: bool,
}

type Step<'a> = fn(&mut Writer<'a>, &mut Reader<'a>) -> Result<(), Error>;

impl<'a> Writer<'a> {
    fn class(&mut self, from: &mut Reader<'a>, private: PrivateMethods) -> Result<(), Error> {
        let _flags = self.number(from)?;
        self.name = self.constant(from)?;
        let _superclass = self.constant(from)?;
        self.constants(from)?;
        // A private field hides an inherited one of its name.
        self.members(from, |flags, _, _| flags & SYNTHETIC == 0)?;
        self.members(from, |flags, name, has_annotations| {
            // The compiler warns of a private constructor in the parent of a serializable class,
            // and of annotations that it cannot resolve, wherever they stand.
            let is_noticed = name == b"<init>" || has_annotations;
            let is_visible = flags & PRIVATE == 0 || private == PrivateMethods::Visible;
            let is_only_code = flags & (SYNTHETIC | BRIDGE) == SYNTHETIC || name == b"<clinit>";
            (is_visible || is_noticed) && !is_only_code
        })?;
        self.attributes(from, 0)
    }

    /// `counts` is told a member's flags, its name, and whether it has annotations.
    fn members(
        &mut self,
        from: &mut Reader<'a>,
        counts: impl Fn(u16, &[u8], bool) -> bool,
    ) -> Result<(), Error> {
        for _ in 0..from.u16()? {
            let start = self.out.len();
            self.out.push(ITEM);
            self.has_annotations = false;
            let (flags, name) = (self.number(from)?, self.constant(from)?);
            let _descriptor = self.constant(from)?;
            self.attributes(from, 0)?;
            if !counts(flags, name, self.has_annotations) {
                self.out.truncate(start);
            }
        }
        self.out.push(END);
        Ok(())
    }

    fn copy(&mut self, from: &mut Reader<'a>, count: usize) -> Result<(), Error> {
        from.take(count).map(|bytes| self.out.extend(bytes))
    }

    fn byte(&mut self, from: &mut Reader<'a>) -> Result<u8, Error> {
        from.u8().inspect(|&byte| self.out.push(byte))
    }

    fn number(&mut self, from: &mut Reader<'a>) -> Result<u16, Error> {
        from.u16().inspect(|number| self.out.extend(number.to_be_bytes()))
    }

    /// Writes the constant whose number comes next, and returns its value.
    fn constant(&mut self, from: &mut Reader<'a>) -> Result<&'a [u8], Error> {
        if self.out.len() > LARGEST_ABI {
            return Err(Error::Unsupported("an ABI of that size".to_owned()));
        }
        let (tag, value) = self.pool.get(from.u16()?)?;
        self.out.push(tag);
        self.out.extend((value.len() as u16).to_be_bytes());
        self.out.extend(value);
        Ok(value)
    }

    fn constants(&mut self, from: &mut Reader<'a>) -> Result<(), Error> {
        (0..self.number(from)?).try_for_each(|_| self.constant(from).map(drop))
    }

    fn list(&mut self, from: &mut Reader<'a>, item: Step<'a>) -> Result<(), Error> {
        (0..self.number(from)?).try_for_each(|_| item(self, from))
    }
}
