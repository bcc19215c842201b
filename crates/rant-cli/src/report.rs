//! What rant adds to Ant's lines about a failure: the source, the calls that led there, and help.
//!
//! Every line is indented, so that no tool takes it for another `file:line: message`.

use std::path::Path;
use std::{env, fmt};

use miette::{Diagnostic, GraphicalReportHandler, GraphicalTheme, LabeledSpan, NamedSource};
use rant_engine::{Error, Location};

/// Source with longer lines is generated, and would fill the screen.
const LONGEST_LINE: usize = 500;

/// Draws text in colour, or leaves it plain.
#[derive(Clone, Copy)]
pub(crate) struct Paint(pub(crate) bool);

impl Paint {
    pub(crate) const BOLD: &str = "1";
    pub(crate) const DIM: &str = "2";
    pub(crate) const RED: &str = "1;31";
    pub(crate) const YELLOW: &str = "1;33";
    pub(crate) const CYAN: &str = "1;36";

    pub(crate) fn with(self, style: &str, text: impl fmt::Display) -> String {
        if self.0 { format!("\x1b[{style}m{text}\x1b[0m") } else { text.to_string() }
    }
}

/// Whole lines about `error`, or nothing if there is nothing to add.
pub(crate) fn advice(error: &Error, paint: Paint) -> String {
    let mut text = error.pointer().and_then(|at| excerpt(at, paint)).unwrap_or_default();
    for (call, times) in folded(error.calls()) {
        let times = if times > 1 { format!(" ({times} times)") } else { String::new() };
        let (place, tag) = (paint.with(Paint::BOLD, place(call)), start_of(call));
        text += &format!("  called from {place}{times}  {}\n", paint.with(Paint::DIM, tag));
    }
    if let Some(help) = error.help() {
        let help = help.replace('\n', "\n        ");
        text += &format!("  {} {help}\n", paint.with(Paint::CYAN, "help:"));
    }
    text
}

/// `file:line`, as short as the working directory allows.
pub(crate) fn place(location: &Location) -> String {
    format!("{}:{}", short_name(location.file()), location.line())
}

/// `file`, relative to the working directory if it lies there.
pub(crate) fn short_name(file: &str) -> &str {
    let inside = env::current_dir().ok().and_then(|dir| Path::new(file).strip_prefix(dir).ok());
    inside.and_then(Path::to_str).unwrap_or(file)
}

/// Each call once, with how often it was made: recursion is a line, not a page.
fn folded(calls: &[Location]) -> Vec<(&Location, usize)> {
    let mut folded: Vec<(&Location, usize)> = Vec::new();
    for call in calls {
        match folded.iter_mut().find(|(known, _)| *known == call) {
            Some((_, times)) => *times += 1,
            None => folded.push((call, 1)),
        }
    }
    folded
}

fn start_of(location: &Location) -> String {
    const SHOWN: usize = 60;
    let written = location.source().text().get(location.span()).unwrap_or_default();
    let written = written.split_whitespace().collect::<Vec<_>>().join(" ");
    match written.char_indices().nth(SHOWN) {
        Some((cut, _)) => format!("{}…", &written[..cut]),
        None => written,
    }
}

/// The lines around `location`, with it underlined.
fn excerpt(location: &Location, paint: Paint) -> Option<String> {
    let (text, span) = (location.source().text(), location.span());
    let spanned = text.get(span.clone())?.matches('\n').count();
    let mut shown =
        text.lines().skip(location.line().saturating_sub(spanned + 2)).take(spanned + 3);
    if shown.any(|line| line.len() > LONGEST_LINE) {
        return None;
    }
    let file = NamedSource::new(short_name(location.file()), text.to_owned());
    let theme = if paint.0 { GraphicalTheme::unicode() } else { GraphicalTheme::unicode_nocolor() };
    let mut drawn = String::new();
    GraphicalReportHandler::new_themed(theme)
        .with_links(false)
        .render_report(&mut drawn, &Excerpt { file, label: LabeledSpan::underline(span) })
        .ok()?;
    // miette starts with the message, which Ant's lines have given already.
    let picture = drawn.lines().skip_while(|line| !line.contains('╭'));
    Some(picture.flat_map(|line| [line.trim_end(), "\n"]).collect())
}

#[derive(Debug, thiserror::Error)]
#[error("")]
struct Excerpt {
    file: NamedSource<String>,
    label: LabeledSpan,
}

impl Diagnostic for Excerpt {
    fn source_code(&self) -> Option<&dyn miette::SourceCode> {
        Some(&self.file)
    }

    fn labels(&self) -> Option<Box<dyn Iterator<Item = LabeledSpan> + '_>> {
        Some(Box::new([self.label.clone()].into_iter()))
    }
}
