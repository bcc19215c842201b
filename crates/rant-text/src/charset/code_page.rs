//! The character sets that have one byte for each character, with the JDK's tables.

use std::char::REPLACEMENT_CHARACTER;
use std::collections::HashMap;
use std::fmt;
use std::sync::OnceLock;

/// A set of single bytes. Its tables are parsed at their first use.
pub(super) struct CodePage {
    name: &'static str,
    /// The two columns of `charsets.txt` that follow the names.
    listed: &'static str,
    characters: OnceLock<[char; 256]>,
    bytes: OnceLock<Bytes>,
}

/// The byte of each character.
struct Bytes {
    /// Those below U+0100, which most text consists of.
    low: [u8; 256],
    all: HashMap<char, u8>,
}

impl CodePage {
    pub(super) fn new(name: &'static str, listed: &'static str) -> Self {
        Self { name, listed, characters: OnceLock::new(), bytes: OnceLock::new() }
    }

    pub(super) fn decode(&self, bytes: &[u8]) -> String {
        let characters = self.characters();
        bytes.iter().map(|&byte| characters[usize::from(byte)]).collect()
    }

    pub(super) fn encode(&self, text: &str) -> Vec<u8> {
        let Bytes { low, all } = self.bytes();
        let byte = |character: char| match u8::try_from(character) {
            Ok(number) => low[usize::from(number)],
            Err(_) => all.get(&character).copied().unwrap_or(b'?'),
        };
        text.chars().map(byte).collect()
    }

    fn column(&self, index: usize) -> impl Iterator<Item = &'static str> {
        self.listed.split('|').nth(index).unwrap_or_default().split_whitespace()
    }

    fn characters(&self) -> &[char; 256] {
        self.characters.get_or_init(|| {
            let range = |word: &str| {
                let (first, last) = word.split_once('-').unwrap_or((word, word));
                Some(character(first)?..=character(last)?)
            };
            let mut listed = self.column(0).filter_map(range).flatten();
            std::array::from_fn(|_| listed.next().unwrap_or(REPLACEMENT_CHARACTER))
        })
    }

    fn bytes(&self) -> &Bytes {
        self.bytes.get_or_init(|| {
            let exception = |word: &str| {
                let (from, to) = word.split_once('=')?;
                Some((character(from)?, u8::from_str_radix(to, 16).ok()?))
            };
            // Reversed, so that of two bytes for one character the first counts.
            let pairs = self.characters().iter().copied().zip(0..=u8::MAX).rev();
            let mut all: HashMap<_, _> =
                pairs.chain(self.column(1).filter_map(exception)).collect();
            all.remove(&REPLACEMENT_CHARACTER);
            let low = std::array::from_fn(|at| *all.get(&char::from(at as u8)).unwrap_or(&b'?'));
            Bytes { low, all }
        })
    }
}

fn character(hexadecimal: &str) -> Option<char> {
    char::from_u32(u32::from_str_radix(hexadecimal, 16).ok()?)
}

impl fmt::Debug for CodePage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name)
    }
}

impl PartialEq for CodePage {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Eq for CodePage {}
