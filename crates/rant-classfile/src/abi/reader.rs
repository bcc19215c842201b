//! The numbers and the constant pool of a class file.

use crate::Error;

const TEXT: u8 = 1;

pub(super) fn malformed(how: &str) -> Error {
    Error::Malformed(how.to_owned())
}

/// The bytes that are still to be read.
#[derive(Clone, Copy)]
pub(super) struct Reader<'a>(pub(super) &'a [u8]);

impl<'a> Reader<'a> {
    pub(super) fn take(&mut self, count: usize) -> Result<&'a [u8], Error> {
        self.0.split_off(..count).ok_or_else(|| malformed("it ends too soon"))
    }

    pub(super) fn u8(&mut self) -> Result<u8, Error> {
        Ok(self.take(1)?[0])
    }

    pub(super) fn u16(&mut self) -> Result<u16, Error> {
        self.take(2).map(|bytes| u16::from_be_bytes([bytes[0], bytes[1]]))
    }

    /// The bytes after a length of 32 bits.
    pub(super) fn block(&mut self) -> Result<Self, Error> {
        let length = usize::from(self.u16()?) << 16 | usize::from(self.u16()?);
        self.take(length).map(Self)
    }
}

/// The tag and the bytes of each constant. The number 0 means none, and has the tag 0.
pub(super) struct Pool<'a>(Vec<(u8, &'a [u8])>);

impl<'a> Pool<'a> {
    pub(super) fn read(from: &mut Reader<'a>) -> Result<Self, Error> {
        const NONE: (u8, &[u8]) = (0, &[]);
        let count = usize::from(from.u16()?);
        let mut constants = Vec::with_capacity(count + 1);
        constants.push(NONE);
        while constants.len() < count {
            let tag = from.u8()?;
            let length = match tag {
                TEXT => from.u16()?.into(),
                7 | 8 | 16 | 19 | 20 => 2,
                15 => 3,
                3 | 4 | 9..=12 | 17 | 18 => 4,
                5 | 6 => 8,
                _ => return Err(malformed("a constant of an unknown kind")),
            };
            constants.push((tag, from.take(length)?));
            // A long or a double takes two places.
            constants.extend(matches!(tag, 5 | 6).then_some(NONE));
        }
        Ok(Self(constants))
    }

    /// The tag and value of a number, or of a text, class, string, module or package.
    pub(super) fn get(&self, number: u16) -> Result<(u8, &'a [u8]), Error> {
        match self.0.get(usize::from(number)) {
            Some(&(tag @ (0 | TEXT | 3..=6), value)) => Ok((tag, value)),
            Some(&(tag @ (7 | 8 | 19 | 20), name)) => Ok((tag, self.text(Reader(name).u16()?)?)),
            _ => Err(malformed("a constant is missing or of the wrong kind")),
        }
    }

    pub(super) fn text(&self, number: u16) -> Result<&'a [u8], Error> {
        match self.0.get(usize::from(number)) {
            Some(&(TEXT, text)) => Ok(text),
            _ => Err(malformed("a name is missing")),
        }
    }
}
