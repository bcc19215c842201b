//! Between the protocol's URIs, lines and UTF-16 units, and paths and bytes.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use gen_lsp_types::{self as lsp, Position, Range, TextEdit, Uri, WorkspaceEdit};
use rant_engine::{Location, paths};
use rant_xml::Source;
use url::Url;

use crate::text::file_of;

/// A position past the end of its line means that end.
pub(super) fn offset(source: &Source, position: Position) -> usize {
    let line = source.line_span(position.line as usize);
    let mut units = 0;
    let is_reached = |&(_, character): &(usize, char)| {
        units += character.len_utf16();
        units > position.character as usize
    };
    source.text()[line.clone()]
        .char_indices()
        .find(is_reached)
        .map_or(line.end, |(at, _)| line.start + at)
}

fn position(source: &Source, offset: usize) -> Position {
    let line = source.line_of(offset);
    let before = source.text().get(source.line_span(line).start..offset).unwrap_or_default();
    let units = if before.is_ascii() { before.len() } else { before.encode_utf16().count() };
    Position { line: line as u32, character: units as u32 }
}

pub(super) fn range(at: &Location) -> Range {
    Range {
        start: position(at.source(), at.span().start),
        end: position(at.source(), at.span().end),
    }
}

pub(super) fn path(uri: &Uri) -> Option<PathBuf> {
    let url = Url::parse(uri.as_ref()).ok().filter(|it| it.scheme() == "file")?;
    Some(paths::normalize(&url.to_file_path().ok()?))
}

/// The URIs of the open files, as the client spells them: it may not recognise another spelling.
#[derive(Clone, Default)]
pub(super) struct Uris(pub(super) HashMap<PathBuf, Uri>);

impl Uris {
    pub(super) fn of(&self, file: &Path) -> Option<Uri> {
        self.0.get(file).cloned().or_else(|| Some(Url::from_file_path(file).ok()?.as_str().into()))
    }

    pub(super) fn location(&self, at: &Location) -> Option<lsp::Location> {
        Some(lsp::Location { uri: self.of(&file_of(at)?)?, range: range(at) })
    }

    pub(super) fn locations(&self, all: &[Location]) -> Vec<lsp::Location> {
        all.iter().filter_map(|at| self.location(at)).collect()
    }

    /// Writes `text` in each of `places`.
    pub(super) fn edit(&self, places: &[Location], text: &str) -> WorkspaceEdit {
        let mut changes: HashMap<Uri, Vec<TextEdit>> = HashMap::new();
        for lsp::Location { uri, range } in self.locations(places) {
            changes.entry(uri).or_default().push(TextEdit { range, new_text: text.to_owned() });
        }
        WorkspaceEdit { changes: Some(changes), ..WorkspaceEdit::default() }
    }
}
