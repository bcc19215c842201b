//! What takes the place of a match.

use fancy_regex::Captures;

use crate::{Error, Result};

pub(super) fn append(
    replacement: &str,
    found: &Captures<'_, str>,
    output: &mut String,
) -> Result<()> {
    let mut rest = replacement.chars();
    while let Some(character) = rest.next() {
        match character {
            '\\' => output
                .push(rest.next().ok_or_else(|| illegal("character to be escaped is missing"))?),
            '$' => {
                let (group, after) = group(rest.as_str(), found)?;
                output.push_str(group);
                rest = after.chars();
            }
            other => output.push(other),
        }
    }
    Ok(())
}

/// The group that `text` starts by naming, and the text after the name.
fn group<'a, 't>(text: &'a str, found: &Captures<'t, str>) -> Result<(&'t str, &'a str)> {
    if let Some((name, after)) = text.strip_prefix('{').and_then(|it| it.split_once('}')) {
        return Ok((found.name(name).map_or("", |it| it.as_str()), after));
    }
    let mut digits = text.bytes().map_while(|it| char::from(it).to_digit(10)).map(|it| it as usize);
    let mut number = digits.next().ok_or_else(|| illegal("Illegal group reference"))?;
    if number >= found.len() {
        let help = format!("the expression's last group is `\\{}`", found.len() - 1);
        let message = format!("java.lang.IndexOutOfBoundsException: No group {number}");
        return Err(Error::new(message).with_help(help));
    }
    let mut length = 1;
    while let Some(longer) = digits.next().map(|it| number * 10 + it).filter(|&it| it < found.len())
    {
        (number, length) = (longer, length + 1);
    }
    Ok((found.get(number).map_or("", |it| it.as_str()), &text[length..]))
}

fn illegal(problem: &str) -> Error {
    Error::new(format_args!("java.lang.IllegalArgumentException: {problem}"))
}
