//! What a class extends, and which methods it declares.

use cafebabe::{MethodAccessFlags, ParseOptions, parse_class_with_options};

use crate::Error;

/// A class without its code. The names of classes have dots, as in `java.util.Map$Entry`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Outline {
    /// The name of the class.
    pub name: String,
    /// Its superclass, and then its interfaces.
    pub parents: Vec<String>,
    /// The methods that it declares itself.
    pub methods: Vec<Method>,
}

/// A method of a class.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Method {
    /// Its name.
    pub name: String,
    /// Whether any class may call it.
    pub is_public: bool,
    /// How many parameters it has.
    pub parameter_count: usize,
}

impl Outline {
    /// Reads the content of a class file.
    pub fn parse(bytes: &[u8]) -> Result<Self, Error> {
        let class = parse_class_with_options(bytes, ParseOptions::default().parse_bytecode(false))
            .map_err(|cause| Error::Malformed(cause.to_string()))?;
        let parents = class.super_class.iter().chain(&class.interfaces);
        let methods = class.methods.iter().map(|method| Method {
            name: method.name.to_string(),
            is_public: method.access_flags.contains(MethodAccessFlags::PUBLIC),
            parameter_count: method.descriptor.parameters.len(),
        });
        Ok(Self {
            name: class.this_class.replace('/', "."),
            parents: parents.map(|name| name.replace('/', ".")).collect(),
            methods: methods.collect(),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// `class a.B extends a.B { public void execute(); }`, with a long among its constants.
    const SAMPLE: &[u8] = b"\xCA\xFE\xBA\xBE\0\0\0\x34\0\x07\
        \x05\0\0\0\0\0\0\0\x01\x01\0\x03a/B\x07\0\x03\x01\0\x07execute\x01\0\x03()V\
        \0\x21\0\x04\0\x04\0\0\0\0\0\x01\0\x01\0\x05\0\x06\0\0\0\0";

    #[test]
    fn reads_parents_and_methods() {
        let outline = Outline::parse(SAMPLE).unwrap();
        let execute = Method { name: "execute".to_owned(), is_public: true, parameter_count: 0 };
        assert_eq!((outline.parents, outline.methods), (vec!["a.B".to_owned()], vec![execute]));
    }

    #[test]
    fn refuses_a_truncated_file() {
        assert!((0..SAMPLE.len()).all(|end| Outline::parse(&SAMPLE[..end]).is_err()));
    }

    #[test]
    fn no_damaged_byte_causes_a_panic() {
        for (at, byte) in (0..SAMPLE.len()).flat_map(|at| (0..=u8::MAX).map(move |it| (at, it))) {
            let mut damaged = SAMPLE.to_vec();
            damaged[at] = byte;
            let is_read = Outline::parse(&damaged).is_ok();
            assert!(at >= 4 || is_read == (damaged == SAMPLE), "a wrong magic number was accepted");
        }
    }
}
