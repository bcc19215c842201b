//! What follows a backslash.

use super::syntax::Translator;
use crate::Result;

const HORIZONTAL_SPACE: &str =
    r"\x20\t\xA0\x{1680}\x{180E}\x{2000}-\x{200A}\x{202F}\x{205F}\x{3000}";
const VERTICAL_SPACE: &str = r"\n-\r\x{85}\x{2028}\x{2029}";

pub(super) enum Escape {
    Character(char),
    /// A class in brackets.
    Class(String),
    /// Something that matches several characters.
    Sequence(String),
    /// Something that matches none.
    Assertion(String),
}

impl Translator<'_> {
    pub(super) fn escape(&mut self) -> Result<Escape> {
        let letter = self.advance().ok_or_else(|| self.error_ahead("Unexpected internal error"))?;
        let class = |members: &str| {
            let negation = if letter.is_ascii_uppercase() { "^" } else { "" };
            Escape::Class(format!("[{negation}{members}]"))
        };
        let is_unicode = self.mode.unicode_classes;
        Ok(match letter {
            'a' => Escape::Character('\x07'),
            'e' => Escape::Character('\x1B'),
            'f' => Escape::Character('\x0C'),
            'n' => Escape::Character('\n'),
            'r' => Escape::Character('\r'),
            't' => Escape::Character('\t'),
            '0' | 'c' | 'u' | 'x' => self.coded_character(letter)?,
            'd' | 'D' => class(if is_unicode { r"\d" } else { "0-9" }),
            's' | 'S' => class(if is_unicode { r"\s" } else { r"\x20\t-\r" }),
            'w' | 'W' => class(if is_unicode { r"\w" } else { "0-9A-Za-z_" }),
            'h' | 'H' => class(HORIZONTAL_SPACE),
            'v' | 'V' => class(VERTICAL_SPACE),
            'p' | 'P' => class(&self.property()?),
            'A' | 'b' | 'B' | 'G' | 'z' => Escape::Assertion(format!("\\{letter}")),
            'Z' => Escape::Assertion(self.last_line_end()),
            'R' => Escape::Sequence(format!(r"(?:\r\n|[{VERTICAL_SPACE}])")),
            'X' => Escape::Sequence(r"(?>\r\n|(?s:.)\p{Grapheme_Extend}*)".into()),
            'k' if self.eat('<') => {
                let name = self.group_name()?;
                self.back_reference(&name)
            }
            '1'..='9' => self.numbered_reference(u32::from(letter) - u32::from('0')),
            'a'..='z' | 'A'..='Z' => return Err(self.error("Illegal/unsupported escape sequence")),
            other => Escape::Character(other),
        })
    }

    /// Further digits belong to the number for as long as it names a group that has begun.
    fn numbered_reference(&mut self, mut group: u32) -> Escape {
        while let Some(digit) = self.rest.chars().next().and_then(|it| it.to_digit(10))
            && group * 10 + digit <= self.groups
        {
            group = group * 10 + digit;
            self.advance();
        }
        self.last_referenced = self.last_referenced.max(group);
        if self.all_groups.is_some_and(|all| group > all) {
            // To Java, a group that does not exist is no error. It just never matches.
            return Escape::Sequence(r"[^\s\S]".into());
        }
        self.back_reference(&group.to_string())
    }

    fn back_reference(&self, group: &str) -> Escape {
        let flag = if self.mode.ignore_case { "i" } else { "" };
        Escape::Sequence(format!(r"(?{flag}:\k<{group}>)"))
    }

    fn coded_character(&mut self, letter: char) -> Result<Escape> {
        let (code, kind) = match letter {
            '0' => {
                let most = if self.rest.starts_with(['0', '1', '2', '3']) { 3 } else { 2 };
                (self.digits(8, most), "octal")
            }
            'c' => (self.advance().map(|it| u32::from(it) ^ 0x40), "control"),
            'x' if self.eat('{') => (self.digits(16, 8).filter(|_| self.eat('}')), "hexadecimal"),
            'x' => (self.hexadecimal(2), "hexadecimal"),
            _ => (self.utf16(), "Unicode"),
        };
        let code = code.filter(|&code| code <= u32::from(char::MAX));
        let code =
            code.ok_or_else(|| self.error_ahead(&format!("Illegal {kind} escape sequence")))?;
        // Text holds no lone surrogates, so a neighbouring code stands in for one that ends a range.
        Ok(Escape::Character(char::from_u32(code).unwrap_or('\u{D7FF}')))
    }

    fn hexadecimal(&mut self, length: usize) -> Option<u32> {
        let before = self.rest.len();
        self.digits(16, length).filter(|_| before - self.rest.len() == length)
    }

    fn utf16(&mut self) -> Option<u32> {
        let (first, after_first) = (self.hexadecimal(4)?, self.rest);
        if (0xD800..0xDC00).contains(&first)
            && self.eat_text(r"\u")
            && let Some(second @ 0xDC00..0xE000) = self.hexadecimal(4)
        {
            return Some(0x10000 + ((first - 0xD800) << 10) + (second - 0xDC00));
        }
        self.rest = after_first;
        Some(first)
    }

    /// The members of a `\p{…}`.
    fn property(&mut self) -> Result<String> {
        let name = if self.eat('{') {
            let (name, rest) = self
                .rest
                .split_once('}')
                .ok_or_else(|| self.error_ahead("Unclosed character family"))?;
            self.rest = rest;
            name.to_owned()
        } else {
            self.advance().into_iter().collect()
        };
        let is_cased = ["Lower", "Upper", "Ll", "Lu", "javaLowerCase", "javaUpperCase"];
        let members = match (self.mode.ignore_case && is_cased.contains(&&*name), &*name) {
            (true, "Lower" | "Upper") => named_members("Alpha", self.mode.unicode_classes),
            (true, _) => Some(r"\p{Cased}".into()),
            (false, name) => named_members(name, self.mode.unicode_classes),
        };
        members.ok_or_else(|| self.error(&format!("Unknown character property name {{{name}}}")))
    }
}

fn named_members(name: &str, is_unicode: bool) -> Option<String> {
    let posix = |ascii, unicode| if is_unicode { unicode } else { ascii };
    let members = match name {
        "ASCII" | "InBasicLatin" | "InBasic_Latin" => r"\x00-\x7F",
        "Lower" => posix("a-z", r"\p{Lowercase}"),
        "Upper" => posix("A-Z", r"\p{Uppercase}"),
        "Alpha" => posix("a-zA-Z", r"\p{Alphabetic}"),
        "Digit" => posix("0-9", r"\d"),
        "Alnum" => posix("0-9a-zA-Z", r"\p{Alphabetic}\d"),
        "Punct" => posix(r"\x21-\x2F\x3A-\x40\x5B-\x60\x7B-\x7E", r"\p{P}"),
        "Graph" => posix(r"\x21-\x7E", r"[^\s\p{Cc}\p{Cn}]"),
        "Print" => posix(r"\x20-\x7E", r"[^\s\p{Cc}\p{Cn}]\p{Zs}"),
        "Blank" => posix(r"\x20\t", r"\p{Zs}\t"),
        "Cntrl" => posix(r"\x00-\x1F\x7F", r"\p{Cc}"),
        "XDigit" => posix("0-9a-fA-F", r"\d\p{Hex_Digit}"),
        "Space" => posix(r"\x20\t-\r", r"\s"),
        "javaLowerCase" => r"\p{Lowercase}",
        "javaUpperCase" => r"\p{Uppercase}",
        "javaAlphabetic" => r"\p{Alphabetic}",
        "javaLetter" => r"\p{L}",
        "javaDigit" => r"\d",
        "javaLetterOrDigit" | "LD" => r"\p{L}\d",
        "javaSpaceChar" => r"\p{Z}",
        "javaISOControl" => r"\p{Cc}",
        "javaMirrored" => r"\p{Bidi_Mirrored}",
        "javaWhitespace" => r"\t-\r\x1C-\x1F[\p{Z}&&[^\xA0\x{2007}\x{202F}]]",
        "javaJavaIdentifierStart" => r"\p{L}\p{Nl}\p{Sc}\p{Pc}",
        "javaJavaIdentifierPart" => r"\p{L}\p{Nl}\p{Sc}\p{Pc}\d\p{Mc}\p{Mn}\p{Cf}",
        "InLatin-1Supplement" | "InLatin_1_Supplement" => r"\x80-\xFF",
        "InCombiningDiacriticalMarks" => r"\x{300}-\x{36F}",
        "InGreek" => r"\x{370}-\x{3FF}",
        "InCyrillic" => r"\x{400}-\x{4FF}",
        "InHiragana" => r"\x{3040}-\x{309F}",
        "InKatakana" => r"\x{30A0}-\x{30FF}",
        "InCJKUnifiedIdeographs" => r"\x{4E00}-\x{9FFF}",
        _ => {
            if let Some(name) = name.strip_prefix("Is") {
                return named_members(name, true).or_else(|| unicode_property(name));
            }
            return unicode_property(name).filter(|_| name.len() <= 2 || name.contains('='));
        }
    };
    Some(members.to_owned())
}

fn unicode_property(name: &str) -> Option<String> {
    let is_word = name.bytes().all(|it| it.is_ascii_alphanumeric() || b"_=".contains(&it));
    let property = format!(r"\p{{{name}}}");
    (is_word && fancy_regex::Regex::new(&property).is_ok()).then_some(property)
}
