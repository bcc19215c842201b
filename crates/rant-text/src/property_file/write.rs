//! Writing `.properties` files.

use std::fmt::Write;

use rant_platform::conventions::LINE_SEPARATOR;

/// What `java.util.Properties` stores: the comments, then the entries in the order given.
/// Encode it as Latin-1.
pub fn store(comments: &[&str], entries: &[(String, String)]) -> String {
    let comments = comments.iter().flat_map(|text| comment_lines(text));
    let entries = entries.iter().map(|(key, value)| entry_line(key, value, Hex::Upper));
    comments.chain(entries).map(|line| line + LINE_SEPARATOR).collect()
}

/// The letter case of `\u` escapes.
#[derive(Clone, Copy)]
pub(super) enum Hex {
    Lower,
    Upper,
}

pub(super) fn comment_lines(text: &str) -> Vec<String> {
    let marked = |(index, line): (usize, &str)| {
        let is_marked = index > 0 && line.starts_with(['#', '!']);
        format!("{}{}", if is_marked { "" } else { "#" }, escape_comment(line))
    };
    text.replace("\r\n", "\n").split(['\n', '\r']).enumerate().map(marked).collect()
}

/// Escapes what Latin-1 lacks.
pub(super) fn escape_comment(line: &str) -> String {
    let mut escaped = String::with_capacity(line.len());
    for character in line.chars() {
        match character {
            ..='\u{ff}' => escaped.push(character),
            _ => push_unicode(&mut escaped, character, Hex::Upper),
        }
    }
    escaped
}

pub(super) fn entry_line(key: &str, value: &str, hex: Hex) -> String {
    let indent = if value.starts_with(' ') { "\\" } else { "" };
    format!("{}={indent}{}", escape(key, hex).replace(' ', "\\ "), escape(value, hex))
}

fn escape(text: &str, hex: Hex) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '\\' | '=' | ':' | '#' | '!' => escaped.extend(['\\', character]),
            '\t' => escaped.push_str("\\t"),
            '\n' => escaped.push_str("\\n"),
            '\r' => escaped.push_str("\\r"),
            '\x0c' => escaped.push_str("\\f"),
            ' '..='~' => escaped.push(character),
            _ => push_unicode(&mut escaped, character, hex),
        }
    }
    escaped
}

fn push_unicode(text: &mut String, character: char, hex: Hex) {
    for unit in character.encode_utf16(&mut [0; 2]) {
        _ = match hex {
            Hex::Lower => write!(text, "\\u{unit:04x}"),
            Hex::Upper => write!(text, "\\u{unit:04X}"),
        };
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..Default::default() })]

        #[test]
        fn what_is_stored_reads_back(parts in any::<[Vec<char>; 3]>()) {
            let [comment, key, value] = parts.map(String::from_iter);
            let text = super::store(&[&comment], &[(key.clone(), value.clone())]);
            let read = crate::property_file::parse(&text, "stored").unwrap();
            prop_assert_eq!(Vec::from_iter(read.into_iter().map(|it| (it.key, it.value))), [(key, value)]);
        }
    }
}
