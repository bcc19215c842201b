//! `<props:stringops>`: the string operations of a Unix shell.

use std::sync::Arc;

use rant_engine::properties::{Delegate, DelegateSource, Evaluator, Lookup};
use rant_engine::{Context, Element, Result, bail};
use rant_types::regex::{Flags, Regex, Replacement};

/// Adds the operations of a Unix shell, such as `${name:-default}` and `${file%.*}`.
#[derive(Element)]
pub(super) struct StringOps {}

impl DelegateSource for StringOps {
    fn delegates(self: Arc<Self>, _: &Context) -> Result<Vec<Delegate>> {
        Ok(vec![Delegate::Evaluator(self)])
    }
}

impl Evaluator for StringOps {
    fn evaluate(&self, expression: &str, build: &Context) -> Result<Lookup> {
        let Some(at) = expression.find([':', '#', '%', '/']) else { return Ok(Lookup::Unknown) };
        let (name, operation) = expression.split_at(at);
        let value = build.property(name)?;
        let result = match (operation.split_at_checked(2), value.as_deref()) {
            (Some((":-" | ":=" | ":?", _)), Some(value)) => Some(value.to_owned()),
            (Some((":-", default)), None) => Some(default.to_owned()),
            (Some((":=", default)), None) => {
                // Any text may hold this operation, so no task can state it.
                build.without_statement().set_property(name, default)?;
                Some(default.to_owned())
            }
            (Some((":?", "")), None) => bail!("Missing required property {name}"),
            (Some((":?", message)), None) => bail!("{message}"),
            (Some((":+", other)), Some(_)) => Some(other.to_owned()),
            (_, Some(value)) => edit(value, operation)?,
            (_, None) => None,
        };
        Ok(result.into())
    }
}

/// How much a `*` takes.
#[derive(Clone, Copy)]
enum Reach {
    Shortest,
    Longest,
}

impl Reach {
    fn star(self) -> &'static str {
        match self {
            Self::Shortest => ".*?",
            Self::Longest => ".*",
        }
    }
}

fn edit(value: &str, operation: &str) -> Result<Option<String>> {
    let (sign, rest) = operation.split_at(1);
    let (is_doubled, argument) = rest.strip_prefix(sign).map_or((false, rest), |rest| (true, rest));
    let (pattern, replacement) = match (sign, is_doubled) {
        (":", _) => return Ok(substring(value, rest)),
        ("#", false) => (format!("^{}", translate(argument, Reach::Shortest)), String::new()),
        ("#", true) => (format!("^{}", translate(argument, Reach::Longest)), String::new()),
        ("%", false) => without_suffix(argument, Reach::Longest),
        ("%", true) => without_suffix(argument, Reach::Shortest),
        _ => substitution(argument),
    };
    let flags = Flags { global: sign == "/" && is_doubled, singleline: true, ..Flags::default() };
    let regex = Regex::new(&pattern, flags)?;
    Ok(Some(regex.replace(value, &Replacement::new(&replacement))?.into()))
}

/// The regular expression and replacement that keep what comes before `suffix`.
fn without_suffix(suffix: &str, kept: Reach) -> (String, String) {
    (format!("^({}){}$", kept.star(), translate(suffix, Reach::Longest)), r"\1".to_owned())
}

/// The regular expression and replacement for `pattern/text`.
fn substitution(argument: &str) -> (String, String) {
    let mut slashes = argument.match_indices('/').map(|(at, _)| at);
    let (pattern, text) = match slashes.find(|&at| !argument[..at].ends_with('\\')) {
        Some(at) => (&argument[..at], &argument[at + 1..]),
        None => (argument, ""),
    };
    (translate(pattern, Reach::Longest), text.replace(r"\/", "/").replace('\\', r"\\"))
}

fn substring(value: &str, range: &str) -> Option<String> {
    let (start, length) = match range.split_once(':') {
        Some((start, length)) => (start, length.parse().ok()?),
        None => (range, usize::MAX),
    };
    Some(value.chars().skip(start.parse().ok()?).take(length).collect())
}

/// A shell pattern as a regular expression. `\/` stands for either file separator.
fn translate(pattern: &str, reach: Reach) -> String {
    let (mut regex, mut characters) = (String::new(), pattern.chars().peekable());
    while let Some(character) = characters.next() {
        match character {
            '*' => regex += reach.star(),
            '?' => regex += ".",
            '\\' if characters.next_if_eq(&'/').is_some() => regex += r"[/\\]",
            _ if character.is_ascii_punctuation() => regex.extend(['\\', character]),
            _ => regex.push(character),
        }
    }
    regex
}
