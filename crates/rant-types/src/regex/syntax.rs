//! Translates Java's syntax into fancy-regex's. No flag is passed on: each takes effect here.

use rant_engine::{Error, Result};

use super::Flags;
use super::escape::Escape;

const MAX_NESTING: usize = 60;

/// How `^` and `$` are translated.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Anchors {
    /// Without look-around, so that the search stays linear. Right unless the text ends in `\n` or is empty.
    Simple,
    /// Right for any text.
    Exact,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Mode {
    pub(super) ignore_case: bool,
    pub(super) unicode_case: bool,
    pub(super) unicode_classes: bool,
    multiline: bool,
    dot_all: bool,
    unix_lines: bool,
    comments: bool,
}

pub(super) struct Translator<'a> {
    pattern: &'a str,
    pub(super) rest: &'a str,
    pub(super) mode: Mode,
    pub(super) groups: u32,
    anchors: Anchors,
    depth: usize,
}

pub(super) fn translate(pattern: &str, flags: Flags, anchors: Anchors) -> Result<String> {
    let Flags { ignore_case, multiline, singleline: dot_all, .. } = flags;
    let mode = Mode { ignore_case, multiline, dot_all, unix_lines: true, ..Mode::default() };
    let unquoted = unquote(pattern);
    let mut translator =
        Translator { pattern: &unquoted, rest: &unquoted, mode, groups: 0, anchors, depth: 0 };
    let translated = translator.alternatives()?;
    if translator.rest.is_empty() {
        Ok(translated)
    } else {
        Err(translator.error("Unmatched closing ')'"))
    }
}

/// Writes what stands between `\Q` and `\E` as escapes.
fn unquote(pattern: &str) -> String {
    let (mut unquoted, mut rest) = (String::new(), pattern.chars());
    while let Some(character) = rest.next() {
        if character == '\\'
            && let Some(quoted) = rest.as_str().strip_prefix('Q')
        {
            let (quoted, after) = quoted.split_once("\\E").unwrap_or((quoted, ""));
            unquoted.extend(quoted.chars().map(code_point));
            rest = after.chars();
        } else {
            unquoted.push(character);
            unquoted.extend(if character == '\\' { rest.next() } else { None });
        }
    }
    unquoted
}

pub(super) fn code_point(character: char) -> String {
    format!("\\x{{{:X}}}", u32::from(character))
}

impl Translator<'_> {
    fn alternatives(&mut self) -> Result<String> {
        let mut translated = String::new();
        while let Some(character) = self.peek().filter(|&it| it != ')') {
            self.advance();
            if character == '|' {
                translated.push('|');
            } else if let Some((atom, is_empty)) = self.atom(character)? {
                translated += &self.repeated(atom, is_empty)?;
            }
        }
        Ok(translated)
    }

    /// One thing that can be repeated, and whether it never consumes text.
    fn atom(&mut self, first: char) -> Result<Option<(String, bool)>> {
        Ok(Some(match first {
            '(' => return self.nested(Self::group),
            '[' => {
                let class = self.class()?;
                (self.folded(class), false)
            }
            '.' if self.mode.dot_all => ("(?s:.)".into(), false),
            '.' => (format!("[^{}]", self.line_ends()), false),
            '^' => (self.line_start(), true),
            '$' => (self.line_end(self.mode.multiline), true),
            '*' | '+' | '?' => {
                return Err(self.error(&format!("Dangling meta character '{first}'")));
            }
            '{' => {
                self.bounds()?;
                return Ok(None);
            }
            '\\' => match self.escape()? {
                Escape::Character(character) => (self.literal(character), false),
                Escape::Class(class) => (class, false),
                Escape::Sequence(sequence) => (sequence, false),
                Escape::Assertion(assertion) => (assertion, true),
            },
            other => (self.literal(other), false),
        }))
    }

    fn repeated(&mut self, atom: String, is_empty: bool) -> Result<String> {
        let count = match self.peek() {
            Some('*' | '+' | '?') => self.advance().into_iter().collect(),
            _ if self.eat('{') => self.bounds()?,
            _ => return Ok(atom),
        };
        let manner = ["?", "+"].into_iter().find(|it| it.starts_with(|sign| self.eat(sign)));
        let is_optional = ["*", "?", "{0"].iter().any(|start| count.starts_with(start));
        Ok(match (is_empty, is_optional) {
            (true, true) => format!("(?:{atom}|)"),
            (true, false) => atom,
            (false, _) => format!("{atom}{count}{}", manner.unwrap_or_default()),
        })
    }

    fn bounds(&mut self) -> Result<String> {
        let least = self.digits(10, 9).ok_or_else(|| self.error_ahead("Illegal repetition"))?;
        let most = if self.eat(',') { self.digits(10, 9) } else { Some(least) };
        if !self.eat('}') {
            return Err(self.error_ahead("Unclosed counted closure"));
        }
        match most {
            Some(most) if most < least => Err(self.error("Illegal repetition range")),
            Some(most) => Ok(format!("{{{least},{most}}}")),
            None => Ok(format!("{{{least},}}")),
        }
    }

    fn group(&mut self) -> Result<Option<(String, bool)>> {
        let outer = self.mode;
        let (opening, is_look_around) = if !self.eat('?') {
            self.groups += 1;
            (String::new(), false)
        } else if let Some(kind) =
            ["=", "!", "<=", "<!", ">"].into_iter().find(|it| self.eat_text(it))
        {
            (format!("?{kind}"), kind != ">")
        } else if self.eat('<') {
            self.groups += 1;
            (format!("?<{}>", self.group_name()?), false)
        } else {
            self.inline_flags();
            match self.advance() {
                Some(')') => return Ok(None),
                Some(':') => ("?:".into(), false),
                _ => return Err(self.error("Unknown inline modifier")),
            }
        };
        let inside = self.alternatives()?;
        if !self.eat(')') {
            return Err(self.error_ahead("Unclosed group"));
        }
        self.mode = outer;
        Ok(Some((format!("({opening}{inside})"), is_look_around || inside.is_empty())))
    }

    pub(super) fn group_name(&mut self) -> Result<String> {
        let end = self.rest.find(|it: char| !it.is_ascii_alphanumeric()).unwrap_or(self.rest.len());
        let (name, rest) = self.rest.split_at(end);
        if !name.starts_with(|it: char| it.is_ascii_alphabetic()) {
            return Err(self.error_ahead("capturing group name does not start with a Latin letter"));
        }
        self.rest = rest;
        if !self.eat('>') {
            return Err(self.error_ahead("named capturing group is missing trailing '>'"));
        }
        Ok(name.to_owned())
    }

    fn inline_flags(&mut self) {
        let mut is_on = true;
        loop {
            let (letter, mode) = (self.peek(), &mut self.mode);
            match letter {
                Some('-') if is_on => is_on = false,
                Some('i') => mode.ignore_case = is_on,
                Some('u') => mode.unicode_case = is_on,
                Some('U') => (mode.unicode_classes, mode.unicode_case) = (is_on, is_on),
                Some('m') => mode.multiline = is_on,
                Some('s') => mode.dot_all = is_on,
                Some('d') => mode.unix_lines = is_on,
                Some('x') => mode.comments = is_on,
                _ => return,
            }
            self.advance();
        }
    }

    fn line_ends(&self) -> &'static str {
        if self.mode.unix_lines { r"\n" } else { r"\n\r\x{85}\x{2028}\x{2029}" }
    }

    fn line_start(&self) -> String {
        match (self.mode.multiline, self.mode.unix_lines, self.anchors) {
            (false, ..) => r"\A".into(),
            (true, true, Anchors::Simple) => "(?m:^)".into(),
            (true, true, Anchors::Exact) => r"(?:(?m:^)(?!\z))".into(),
            (true, false, _) => {
                format!(r"(?:(?<![^{}])(?!\z|(?<=\r)\n))", self.line_ends())
            }
        }
    }

    pub(super) fn line_end(&self, of_any_line: bool) -> String {
        let ends = self.line_ends();
        match (of_any_line, self.mode.unix_lines, self.anchors) {
            (true, true, _) => "(?m:$)".into(),
            (false, true, Anchors::Simple) => r"\z".into(),
            (false, true, Anchors::Exact) => r"(?=\n?\z)".into(),
            (true, false, _) => format!(r"(?![^{ends}]|(?<=\r)\n)"),
            (false, false, _) => format!(r"(?=(?!(?<=\r)\n)(?:\r\n|[{ends}])?\z)"),
        }
    }

    fn literal(&self, character: char) -> String {
        if self.mode.ignore_case && character.is_alphabetic() {
            self.folded(format!("[{}]", self.range(character, character)))
        } else {
            code_point(character)
        }
    }

    fn folded(&self, class: String) -> String {
        if self.mode.ignore_case && self.mode.unicode_case {
            format!("(?i:{class})")
        } else {
            class
        }
    }

    pub(super) fn nested<T>(&mut self, read: fn(&mut Self) -> Result<T>) -> Result<T> {
        if self.depth == MAX_NESTING {
            return Err(self.error(&format!("Nested more than {MAX_NESTING} levels deep")));
        }
        self.depth += 1;
        let inside = read(self);
        self.depth -= 1;
        inside
    }

    /// The next character that is not blank or a comment.
    pub(super) fn peek(&mut self) -> Option<char> {
        while self.mode.comments {
            self.rest = self.rest.trim_ascii_start();
            let Some(comment) = self.rest.strip_prefix('#') else { break };
            self.rest = comment.trim_start_matches(|it| it != '\n');
        }
        self.rest.chars().next()
    }

    pub(super) fn advance(&mut self) -> Option<char> {
        let mut characters = self.rest.chars();
        let next = characters.next();
        self.rest = characters.as_str();
        next
    }

    pub(super) fn eat(&mut self, wanted: char) -> bool {
        self.peek() == Some(wanted) && self.advance().is_some()
    }

    pub(super) fn eat_text(&mut self, wanted: &str) -> bool {
        self.rest.strip_prefix(wanted).map(|rest| self.rest = rest).is_some()
    }

    /// A number of at most `most` digits.
    pub(super) fn digits(&mut self, radix: u32, most: usize) -> Option<u32> {
        let length = self.rest.chars().take(most).take_while(|it| it.is_digit(radix)).count();
        let (digits, rest) = self.rest.split_at(length);
        self.rest = rest;
        u32::from_str_radix(digits, radix).ok()
    }

    /// An error at the character that was just read.
    pub(super) fn error(&self, problem: &str) -> Error {
        self.error_at(problem, 1)
    }

    /// An error at the next character.
    pub(super) fn error_ahead(&self, problem: &str) -> Error {
        self.error_at(problem, 0)
    }

    fn error_at(&self, problem: &str, back: usize) -> Error {
        let pattern = self.pattern;
        let read = pattern[..pattern.len() - self.rest.len()].chars().count();
        let index = read.checked_sub(back);
        let place = index.map(|index| format!(" near index {index}")).unwrap_or_default();
        let caret = index.filter(|&index| index < pattern.chars().count());
        let caret = caret.map(|index| format!("\n{}^", " ".repeat(index))).unwrap_or_default();
        Error::new(format_args!(
            "java.util.regex.PatternSyntaxException: {problem}{place}\n{pattern}{caret}"
        ))
    }
}
