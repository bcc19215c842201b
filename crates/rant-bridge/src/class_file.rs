//! Reads what a class file says about its class, so that no JVM need be asked.

const MAGIC: [u8; 4] = [0xCA, 0xFE, 0xBA, 0xBE];
const PUBLIC: u16 = 1;

/// The parts of a class file that decide where the class may stand in a buildfile.
#[derive(Debug, PartialEq)]
pub(crate) struct ClassFile {
    /// The superclass and the interfaces, with dots in their names.
    pub(crate) parents: Vec<String>,
    /// Whether it declares a public `execute` without parameters.
    pub(crate) has_execute: bool,
}

enum Constant<'a> {
    Text(&'a [u8]),
    Class(u16),
    Other,
}

struct Cursor<'a>(&'a [u8]);

impl<'a> Cursor<'a> {
    fn take(&mut self, count: usize) -> Option<&'a [u8]> {
        self.0.split_off(..count)
    }

    fn u16(&mut self) -> Option<u16> {
        Some(u16::from_be_bytes(self.take(2)?.try_into().ok()?))
    }

    fn constants(&mut self) -> Option<Vec<Constant<'a>>> {
        let count = usize::from(self.u16()?);
        let mut pool = vec![Constant::Other];
        while pool.len() < count {
            let constant = match self.take(1)?[0] {
                1 => Constant::Text(self.u16().and_then(|length| self.take(length.into()))?),
                7 => Constant::Class(self.u16()?),
                8 | 16 | 19 | 20 => self.take(2).map(|_| Constant::Other)?,
                15 => self.take(3).map(|_| Constant::Other)?,
                3 | 4 | 9..=12 | 17 | 18 => self.take(4).map(|_| Constant::Other)?,
                5 | 6 => {
                    // A long or a double takes two places in the pool.
                    pool.push(Constant::Other);
                    self.take(8).map(|_| Constant::Other)?
                }
                _ => return None,
            };
            pool.push(constant);
        }
        Some(pool)
    }

    /// The access flags, name and descriptor of each field, or of each method.
    fn members(&mut self) -> Option<Vec<[u16; 3]>> {
        let count = self.u16()?;
        let member = |_| {
            let member = [self.u16()?, self.u16()?, self.u16()?];
            for _attribute in 0..self.u16()? {
                let length = u32::from_be_bytes(self.take(6)?[2..].try_into().ok()?);
                self.take(length.try_into().ok()?)?;
            }
            Some(member)
        };
        (0..count).map(member).collect()
    }
}

impl ClassFile {
    /// `None` if the bytes are not a class file.
    pub(crate) fn parse(bytes: &[u8]) -> Option<Self> {
        let mut cursor = Cursor(bytes.strip_prefix(&MAGIC)?);
        let _version = cursor.take(4)?;
        let pool = cursor.constants()?;
        let text = |index: u16| match pool.get(usize::from(index))? {
            Constant::Text(text) => Some(String::from_utf8_lossy(text)),
            _ => None,
        };
        let class = |index: u16| match pool.get(usize::from(index))? {
            Constant::Class(name) => Some(text(*name)?.replace('/', ".")),
            _ => None,
        };
        let _flags_and_name = cursor.take(4)?;
        let mut parents = Vec::from_iter(class(cursor.u16()?));
        for _ in 0..cursor.u16()? {
            parents.push(class(cursor.u16()?)?);
        }
        let _fields = cursor.members()?;
        let has_execute = cursor.members()?.into_iter().any(|[flags, name, descriptor]| {
            flags & PUBLIC != 0
                && text(name).is_some_and(|it| it == "execute")
                && text(descriptor).is_some_and(|it| it.starts_with("()"))
        });
        Some(Self { parents, has_execute })
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    /// `class ? extends a.B { public void execute(); }`, with a long among its constants.
    const SAMPLE: &[u8] = b"\xCA\xFE\xBA\xBE\0\0\0\x34\0\x07\
        \x05\0\0\0\0\0\0\0\x01\x01\0\x03a/B\x07\0\x03\x01\0\x07execute\x01\0\x03()V\
        \0\x21\0\x04\0\x04\0\0\0\0\0\x01\0\x01\0\x05\0\x06\0\0";

    #[test]
    fn reads_parents_and_execute() {
        let expected = ClassFile { parents: vec!["a.B".to_owned()], has_execute: true };
        assert_eq!(ClassFile::parse(SAMPLE), Some(expected));
    }

    #[test]
    fn refuses_a_truncated_file() {
        assert!((0..SAMPLE.len()).all(|end| ClassFile::parse(&SAMPLE[..end]).is_none()));
    }

    proptest! {
        #[test]
        fn survives_damage(at in 0..SAMPLE.len(), byte: u8) {
            let mut damaged = SAMPLE.to_vec();
            damaged[at] = byte;
            ClassFile::parse(&damaged);
        }
    }
}
