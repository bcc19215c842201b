//! IBM's code pages, for DOS and EBCDIC, which encoding_rs does not have.

use std::char::REPLACEMENT_CHARACTER;

const TABLES: &str = include_str!("code_pages.txt");

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct CodePage {
    pub(super) name: &'static str,
    table: &'static str,
}

impl CodePage {
    /// Finds the likes of `cp437` and `ibm1047`.
    pub(super) fn find(key: &str) -> Option<Self> {
        let number = |name: &str| name.trim_start_matches(char::is_alphabetic).parse::<u16>().ok();
        let wanted = number(key)?;
        let mut all = TABLES.lines().filter_map(|line| line.split_once(' '));
        all.find(|(name, _)| number(name) == Some(wanted)).map(|(name, table)| Self { name, table })
    }

    /// The character of each byte.
    pub(super) fn characters(self) -> Vec<char> {
        let character = |code| char::from_u32(u32::from_str_radix(code, 16).ok()?);
        let listed = self.table.split(' ').map(|it| character(it).unwrap_or(REPLACEMENT_CHARACTER));
        ('\0'..).take(256 - listed.clone().count()).chain(listed).collect()
    }
}
