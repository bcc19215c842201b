//! `<fixcrlf>` as a filter: line endings, tabs and the end-of-file character of DOS.

use std::sync::Arc;

use rant_engine::{Choice, Context, Element, Result, bail};
use rant_platform::conventions::{IS_DOS_LIKE, LINE_SEPARATOR};

use super::Filter;
use super::tabs::{Place, Tabs};
use crate::text::Text;

const END_OF_FILE: char = '\x1A';

/// How lines end.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq)]
pub enum LineEnding {
    /// As they did.
    AsIs,
    /// With `\r`.
    #[element(alias = "mac")]
    Cr,
    /// With `\n`.
    #[element(alias = "unix")]
    Lf,
    /// With `\r\n`.
    #[element(alias = "dos")]
    CrLf,
}

impl LineEnding {
    /// The characters; none for [`Self::AsIs`].
    pub fn as_str(self) -> &'static str {
        match self {
            Self::AsIs => "",
            Self::Cr => "\r",
            Self::Lf => "\n",
            Self::CrLf => "\r\n",
        }
    }
}

/// What to do about a kind of character.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq)]
pub enum Adjustment {
    /// Put it in.
    Add,
    /// Nothing.
    AsIs,
    /// Take it out.
    Remove,
}

/// Changes line endings and tabs.
#[derive(Element, Clone)]
#[element(validate = Self::has_usable_tabs)]
pub struct FixCrLf {
    /// How lines shall end. The default is the system's way.
    pub eol: Option<LineEnding>,
    /// Whether to end the last line too, unless `eol` is `asis`.
    #[element(default = "true")]
    fix_last: bool,
    /// Whether to turn spaces into tabs, or tabs into spaces.
    #[element(default = "asis")]
    tab: Adjustment,
    /// The distance between tab stops, from 2 to 80.
    #[element(default = "8")]
    tab_length: i32,
    /// Whether to leave the tabs and spaces in Java's strings and characters alone.
    java_files: bool,
    /// What to do about a Ctrl-Z at the very end. The default is `asis` on Windows, else `remove`.
    eof: Option<Adjustment>,
}

impl Default for FixCrLf {
    fn default() -> Self {
        let tab = Adjustment::AsIs;
        Self { eol: None, fix_last: true, tab, tab_length: 8, java_files: false, eof: None }
    }
}

impl FixCrLf {
    /// What becomes of `text`.
    pub fn fix(&self, mut text: Text) -> Text {
        let usual = if IS_DOS_LIKE { Adjustment::AsIs } else { Adjustment::Remove };
        let eof = self.eof.unwrap_or(usual);
        if eof == Adjustment::Remove {
            text = text.with_end(|line| line.strip_suffix(END_OF_FILE).unwrap_or(line).into());
        }
        let ending = self.eol.map_or(LINE_SEPARATOR, LineEnding::as_str);
        if !ending.is_empty() {
            text = text.lines().rewrite(|line| Ok(with_line_feeds(line)));
            if self.fix_last {
                text = text.with_end(ended);
            }
            text = text.rewrite(move |piece| Ok(piece.replace('\n', ending)));
        }
        if self.tab != Adjustment::AsIs {
            let mut tabs = Tabs {
                adds: self.tab == Adjustment::Add,
                length: self.tab_length as usize,
                is_java: self.java_files,
                place: Place::Code,
            };
            text = text.lines_with_any_ending().rewrite(move |line| Ok(tabs.adjust(&line)));
        }
        if eof == Adjustment::Add {
            text = text.with_end(|line| {
                format!("{}{END_OF_FILE}", line.strip_suffix(END_OF_FILE).unwrap_or(line))
            });
        }
        text
    }

    fn has_usable_tabs(&self) -> Result<()> {
        if !(2..=80).contains(&self.tab_length) {
            bail!("tablength must be between 2 and 80");
        }
        Ok(())
    }
}

/// Changes line endings and tabs.
#[derive(Element, Default)]
pub(super) struct FixCrLfFilter {
    #[element(flatten)]
    fix: FixCrLf,
    /// Has no effect, as in Ant: the task has decoded the text already.
    #[element(name = "encoding")]
    _encoding: Option<String>,
    /// Has no effect, as in Ant: the task encodes the text.
    #[element(name = "outputencoding")]
    _output_encoding: Option<String>,
}

impl Filter for FixCrLfFilter {
    fn suits_threads(&self, _: &Context) -> bool {
        true
    }

    fn apply(self: Arc<Self>, text: Text, _: &Context) -> Result<Text> {
        Ok(self.fix.fix(text))
    }
}

/// Makes each ending a `\n`. `\r\r\n` is one ending, unless its first `\r` pairs with one before it.
fn with_line_feeds(line: String) -> String {
    if !line.contains('\r') {
        return line;
    }
    let content = line.trim_end_matches('\n').trim_end_matches('\r');
    let returns = line[content.len()..].matches('\r').count();
    let endings = match (line.ends_with('\n'), returns % 2) {
        (false, _) | (true, 1) => returns,
        (true, _) => returns.max(2) - 1,
    };
    content.replace('\r', "\n") + &"\n".repeat(endings)
}

/// Ends the last line, in front of an end-of-file character.
fn ended(last: &str) -> String {
    let content = last.strip_suffix(END_OF_FILE).unwrap_or(last);
    let ending = if content.ends_with('\n') { "" } else { "\n" };
    [content, ending, &last[content.len()..]].concat()
}
