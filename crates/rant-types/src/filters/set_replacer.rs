//! Replaces the tokens of a filter set, and those in their values.

use std::sync::Arc;

use rant_engine::properties::MAX_VALUE_SIZE;
use rant_engine::{Context, Level, Result, bail, with_stack};

use super::set::Tokens;
use crate::text::Text;

pub(super) struct Replacer {
    pub(super) begin: String,
    pub(super) end: String,
    pub(super) recurse: bool,
    pub(super) tokens: Arc<Tokens>,
    pub(super) build: Context,
}

impl Replacer {
    /// Whole `lines`, with their tokens replaced. No token reaches from one line into the next.
    pub(super) fn replace_lines(&self, lines: String) -> Result<String> {
        if !lines.contains(&self.begin) {
            return Ok(lines);
        }
        let replace_line = |line: String| match line.contains(&self.begin) {
            true => Ok(self.replace(&line, &mut Vec::new())?.unwrap_or(line)),
            false => Ok(line),
        };
        Text::from(lines).lines_with_any_ending().flatten().map(replace_line).collect()
    }

    /// `text` with its tokens replaced; `None` if it leads back to one of the `open` tokens.
    fn replace<'a>(&'a self, text: &str, open: &mut Vec<&'a str>) -> Result<Option<String>> {
        let Self { begin, end, .. } = self;
        let (mut replaced, mut rest) = (String::new(), text);
        while let Some(start) = rest.find(begin) {
            let inside = &rest[start + begin.len()..];
            let first = first_length(inside);
            let Some(length) = inside[first..].find(end).map(|length| length + first) else {
                break;
            };
            let Some((name, value)) = self.tokens.get_key_value(&inside[..length]) else {
                let (passed, after) = rest.split_at(start + first_length(begin));
                replaced += passed;
                rest = after;
                continue;
            };
            let value = match self.value_of(name, value, open)? {
                Some(value) => value,
                None if open.is_empty() => format!("{begin}{name}{end}"),
                None => return Ok(None),
            };
            self.build.log_unlabelled(
                Level::Verbose,
                format_args!("Replacing: {begin}{name}{end} -> {value}"),
            );
            replaced.extend([&rest[..start], &value]);
            rest = &inside[length + end.len()..];
            if !open.is_empty() && replaced.len() > MAX_VALUE_SIZE {
                bail!("The value of {begin}{}{end} exceeds the limit of 256 MiB", open[0]);
            }
        }
        Ok(Some(replaced + rest))
    }

    fn value_of<'a>(
        &'a self,
        name: &'a str,
        value: &str,
        open: &mut Vec<&'a str>,
    ) -> Result<Option<String>> {
        let Self { begin, end, .. } = self;
        if !self.recurse {
            return Ok(Some(value.to_owned()));
        }
        if let Some(caller) = open.last().filter(|_| open.contains(&name)) {
            self.build.info(format_args!(
                "Infinite loop in tokens. Currently known tokens : [{}]\n\
                 Problem token : {begin}{name}{end} called from {begin}{caller}{end}",
                open.join(", ")
            ));
            return Ok(None);
        }
        open.push(name);
        let value = with_stack(|| self.replace(value, open));
        open.pop();
        value
    }
}

fn first_length(text: &str) -> usize {
    text.chars().next().map_or(0, char::len_utf8)
}
