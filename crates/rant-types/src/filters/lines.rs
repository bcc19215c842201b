//! Filters that pick, change or order whole lines. As in Ant, a lone `\r` ends a line only for
//! `headfilter` and `tailfilter`.

use std::collections::VecDeque;
use std::io;
use std::sync::Arc;

use rant_engine::{Context, Element, Result, bail};

use super::Filter;
use crate::resource::java_compare;
use crate::text::Text;

/// Keeps the first lines.
#[derive(Element)]
pub(super) struct HeadFilter {
    /// How many lines to keep: all, unless this is positive.
    #[element(default = "10")]
    pub(super) lines: i64,
    /// How many lines to drop before those.
    #[element(default = "0")]
    pub(super) skip: i64,
}

impl Filter for HeadFilter {
    fn suits_threads(&self, _: &Context) -> bool {
        true
    }

    fn apply(self: Arc<Self>, text: Text, _: &Context) -> Result<Text> {
        let mut numbers = 0..;
        let skip = self.skip;
        let rest = text.lines_with_any_ending().retain(move |_| Ok(numbers.next() >= Some(skip)));
        let count = usize::try_from(self.lines).ok().filter(|&lines| lines > 0);
        Ok(Text::new(rest.take(count.unwrap_or(usize::MAX))))
    }
}

/// Keeps the last lines.
#[derive(Element)]
pub(super) struct TailFilter {
    /// How many lines to keep: all, if this is negative.
    #[element(default = "10")]
    pub(super) lines: i64,
    /// How many lines to drop after those.
    #[element(default = "0")]
    pub(super) skip: i64,
}

impl Filter for TailFilter {
    fn suits_threads(&self, _: &Context) -> bool {
        true
    }

    fn apply(self: Arc<Self>, text: Text, _: &Context) -> Result<Text> {
        let skip = usize::try_from(self.skip).unwrap_or(0);
        let mut held = VecDeque::new();
        let unskipped = text.lines_with_any_ending().rewrite(move |line| {
            held.push_back(line);
            Ok(if held.len() > skip { held.pop_front().unwrap_or_default() } else { String::new() })
        });
        let Ok(count) = usize::try_from(self.lines) else { return Ok(unskipped) };
        Ok(unskipped.rewrite_whole(move |lines| {
            let mut last = VecDeque::new();
            for line in lines {
                last.push_back(line?);
                last.drain(..last.len().saturating_sub(count));
            }
            Ok(last.into_iter().collect())
        }))
    }
}

/// Puts text at the start of each line.
#[derive(Element)]
pub(super) struct PrefixLines {
    /// The text.
    #[element(default = "")]
    pub(super) prefix: String,
}

impl Filter for PrefixLines {
    fn suits_threads(&self, _: &Context) -> bool {
        true
    }

    fn apply(self: Arc<Self>, text: Text, _: &Context) -> Result<Text> {
        Ok(text.lines().rewrite(move |line| Ok(self.prefix.clone() + &line)))
    }
}

/// Puts text at the end of each line.
#[derive(Element)]
pub(super) struct SuffixLines {
    /// The text.
    #[element(default = "")]
    pub(super) suffix: String,
}

impl Filter for SuffixLines {
    fn suits_threads(&self, _: &Context) -> bool {
        true
    }

    fn apply(self: Arc<Self>, text: Text, _: &Context) -> Result<Text> {
        Ok(text.lines().rewrite(move |mut line| {
            let content = line.strip_suffix("\r\n").or(line.strip_suffix('\n')).unwrap_or(&line);
            line.insert_str(content.len(), &self.suffix);
            Ok(line)
        }))
    }
}

/// Sorts the lines by the codes of their characters.
#[derive(Element)]
pub(super) struct SortFilter {
    /// Whether to put the last first.
    pub(super) reverse: bool,
}

impl Filter for SortFilter {
    fn apply(self: Arc<Self>, text: Text, _: &Context) -> Result<Text> {
        Ok(text.rewrite_whole(move |text| {
            let mut lines = text.lines().collect::<io::Result<Vec<_>>>()?;
            lines.sort_unstable_by(|a, b| java_compare(a, b));
            if self.reverse {
                lines.reverse();
            }
            Ok(lines.concat())
        }))
    }
}

/// Drops the lines that are comments.
#[derive(Element)]
pub(super) struct StripLineComments {
    /// What a comment starts with, in the very first column.
    #[element(child, name = "comment")]
    pub(super) comments: Vec<Comment>,
}

/// The start of a comment.
#[derive(Element)]
#[element(validate = Self::has_one_value)]
pub(super) struct Comment {
    /// The text.
    pub(super) value: Option<String>,
    /// The text, in place of `value`.
    #[element(raw_text)]
    pub(super) text: String,
}

impl Comment {
    fn has_one_value(&self) -> Result<()> {
        if self.value.is_some() && !self.text.is_empty() {
            bail!("java.lang.IllegalStateException: Comment value already set.");
        }
        Ok(())
    }
}

impl Filter for StripLineComments {
    fn suits_threads(&self, _: &Context) -> bool {
        true
    }

    fn apply(self: Arc<Self>, text: Text, _: &Context) -> Result<Text> {
        Ok(text.lines().retain(move |line| {
            let mut starts = self.comments.iter().map(|it| it.value.as_ref().unwrap_or(&it.text));
            Ok(!starts.any(|start| line.starts_with(start)))
        }))
    }
}
