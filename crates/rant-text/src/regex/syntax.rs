//! Translates Java's syntax into fancy-regex's. No flag is passed on: each takes effect here.

use super::Flags;
use super::escape::Escape;
use crate::Result;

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
    pub(super) comments: bool,
}

/// One thing that can be repeated.
struct Atom {
    text: String,
    /// Whether it can match more than nothing. fancy-regex refuses to repeat what cannot.
    consumes: bool,
}

impl Atom {
    fn consuming(text: String) -> Self {
        Self { text, consumes: true }
    }

    fn zero_width(text: String) -> Self {
        Self { text, consumes: false }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Translator<'a> {
    pub(super) pattern: &'a str,
    pub(super) rest: &'a str,
    pub(super) mode: Mode,
    /// How many groups have begun so far.
    pub(super) groups: u32,
    /// How many groups the whole pattern has, once a first reading has counted them.
    pub(super) all_groups: Option<u32>,
    /// The highest number in a back-reference so far.
    pub(super) last_referenced: u32,
    anchors: Anchors,
    depth: usize,
}

pub(super) fn translate(pattern: &str, flags: Flags, anchors: Anchors) -> Result<String> {
    let Flags { ignore_case, multiline, singleline: dot_all, .. } = flags;
    let mode = Mode { ignore_case, multiline, dot_all, unix_lines: true, ..Mode::default() };
    let unquoted = unquote(pattern);
    let start = Translator {
        pattern: &unquoted,
        rest: &unquoted,
        mode,
        groups: 0,
        all_groups: None,
        last_referenced: 0,
        anchors,
        depth: 0,
    };
    let mut first = start;
    let translated = first.whole()?;
    if first.last_referenced <= first.groups {
        return Ok(translated);
    }
    // Only now is it known that a back-reference names no group.
    Translator { all_groups: Some(first.groups), ..start }.whole()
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
    fn whole(&mut self) -> Result<String> {
        let translated = self.alternatives()?.text;
        if self.rest.is_empty() { Ok(translated) } else { Err(self.error("Unmatched closing ')'")) }
    }

    /// Everything up to the end of the group or of the pattern.
    fn alternatives(&mut self) -> Result<Atom> {
        let mut all = Atom::zero_width(String::new());
        while let Some(character) = self.peek().filter(|&it| it != ')') {
            self.advance();
            if character == '|' {
                all.text.push('|');
            } else if let Some(atom) = self.atom(character)? {
                all.consumes |= atom.consumes;
                all.text += &self.repeated(atom)?;
            }
        }
        Ok(all)
    }

    /// The atom that begins with `first`. Flags and a count of nothing are none.
    fn atom(&mut self, first: char) -> Result<Option<Atom>> {
        Ok(Some(match first {
            '(' => return self.nested(Self::group),
            '[' => {
                let class = self.class()?;
                Atom::consuming(self.folded(class))
            }
            '.' if self.mode.dot_all => Atom::consuming("(?s:.)".into()),
            '.' => Atom::consuming(format!("[^{}]", self.line_ends())),
            '^' => Atom::zero_width(self.line_start()),
            '$' if self.mode.multiline => Atom::zero_width(self.line_end()),
            '$' => Atom::zero_width(self.last_line_end()),
            '*' | '+' | '?' => {
                return Err(self.error(&format!("Dangling meta character '{first}'")));
            }
            '{' => {
                self.bounds()?;
                return Ok(None);
            }
            '\\' => match self.escape()? {
                Escape::Character(character) => Atom::consuming(self.literal(character)),
                Escape::Class(text) | Escape::Sequence(text) => Atom::consuming(text),
                Escape::Assertion(assertion) => Atom::zero_width(assertion),
            },
            other => Atom::consuming(self.literal(other)),
        }))
    }

    /// `atom` with the count that follows it, if one does.
    fn repeated(&mut self, atom: Atom) -> Result<String> {
        let mut count = match self.peek() {
            Some('*' | '+' | '?') => self.advance().into_iter().collect(),
            _ if self.eat('{') => self.bounds()?,
            _ => String::new(),
        };
        let is_optional = count.starts_with(['*', '?']) || count.starts_with("{0");
        // The sign that makes it lazy or possessive.
        if matches!(self.peek(), Some('?' | '+')) {
            count.extend(self.advance());
        }
        Ok(match atom {
            Atom { text, consumes: true } => text + &count,
            Atom { text, .. } if is_optional => format!("(?:{text}|)"),
            Atom { text, .. } => text,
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

    fn group(&mut self) -> Result<Option<Atom>> {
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
        let consumes = inside.consumes && !is_look_around;
        Ok(Some(Atom { text: format!("({opening}{})", inside.text), consumes }))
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

    fn line_end(&self) -> String {
        if self.mode.unix_lines {
            return "(?m:$)".into();
        }
        format!(r"(?![^{}]|(?<=\r)\n)", self.line_ends())
    }

    pub(super) fn last_line_end(&self) -> String {
        match (self.mode.unix_lines, self.anchors) {
            (true, Anchors::Simple) => r"\z".into(),
            (true, Anchors::Exact) => r"(?=\n?\z)".into(),
            (false, _) => format!(r"(?=(?!(?<=\r)\n)(?:\r\n|[{}])?\z)", self.line_ends()),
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
}
