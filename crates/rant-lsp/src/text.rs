//! One version of a file's text, and what can be said of it without the engine.

use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use rant_engine::{Location, Node, component_name, paths};
use rant_xml::{Source, Span};

/// The buildfile that Ant takes when none is named.
pub(crate) const USUAL_NAME: &str = "build.xml";

/// The children of `<project>` that tell a buildfile from the files of Maven and of IDEs.
const TELLING: [&str; 10] = [
    "target",
    "extension-point",
    "import",
    "include",
    "property",
    "macrodef",
    "presetdef",
    "taskdef",
    "typedef",
    "path",
];

pub(crate) struct Text {
    pub(crate) path: PathBuf,
    pub(crate) source: Arc<Source>,
    root: OnceLock<Option<Arc<Node>>>,
}

impl Text {
    pub(crate) fn new(path: PathBuf, text: String) -> Arc<Self> {
        let source = Source::new(&path.to_string_lossy(), text);
        Arc::new(Self { path, source, root: OnceLock::new() })
    }

    pub(crate) fn as_str(&self) -> &str {
        self.source.text()
    }

    pub(crate) fn at(&self, span: Span) -> Location {
        Location::new(&self.source, span)
    }

    /// As much of its tree as can be read, without the files that its entities name.
    pub(crate) fn root(&self) -> Option<&Arc<Node>> {
        let read = || Some(rant_xml::recover(&self.source, None).document?.root);
        self.root.get_or_init(|| if self.is_property_file() { None } else { read() }).as_ref()
    }

    pub(crate) fn is_property_file(&self) -> bool {
        self.path.extension().is_some_and(|it| it == "properties")
    }

    pub(crate) fn is_buildfile(&self) -> bool {
        let has_usual_name = self.path.ends_with(USUAL_NAME);
        let Some(root) = self.root() else { return has_usual_name };
        let has_child =
            |names: &[&str]| root.children.iter().any(|it| names.contains(&it.name.local()));
        if self.path.ends_with("pom.xml") || has_child(&["modelVersion"]) {
            return false;
        }
        let name = component_name(&root.name);
        if has_usual_name {
            return "project".starts_with(&*name);
        }
        name == "project"
            && (has_child(&TELLING)
                || ["default", "basedir"].iter().any(|it| root.attribute(it).is_some()))
    }
}

/// The file of a location, unless that lies in a jar or on a server.
pub(crate) fn file_of(location: &Location) -> Option<PathBuf> {
    Some(paths::from_text(location.file()).into_owned()).filter(|path| path.is_absolute())
}

pub(crate) fn is_in(location: &Location, file: &Path) -> bool {
    paths::from_text(location.file()) == file
}

/// Whether a cursor at `offset` is in `span`, or at one of its ends.
pub(crate) fn touches(span: &Span, offset: usize) -> bool {
    (span.start..=span.end).contains(&offset)
}

/// The location of `part`, which is a slice of the text of `whole`.
pub(crate) fn part_of(whole: &Location, part: &str) -> Location {
    let start = whole.span().start + (part.as_ptr().addr() - whole.text().as_ptr().addr());
    Location::new(whole.source(), start..start + part.len())
}

/// The name of an element without its prefix, in its start tag and then in its end tag.
pub(crate) fn local_names(node: &Node) -> Vec<Location> {
    let whole = Location::new(node.location.source(), node.extent());
    let (text, name) = (whole.text(), node.name.written());
    let opening =
        text.strip_prefix('<').and_then(|it| it.get(..name.len())).filter(|it| *it == name);
    let closing =
        text.strip_suffix('>').and_then(|it| it.rsplit_once("</")).map(|(_, it)| it.trim_end());
    let names = opening.into_iter().chain(closing.filter(|it| *it == name));
    names.map(|it| part_of(&whole, &it[name.len() - node.name.local().len()..])).collect()
}

/// Each `${name}` and `@{name}` in `text`, as its sign and its name, which may hold further ones.
pub(crate) fn placeholders(text: &str) -> Vec<(char, &str)> {
    let (mut found, mut open) = (Vec::new(), Vec::new());
    let mut characters = text.char_indices().peekable();
    while let Some((at, character)) = characters.next() {
        match (character, characters.peek().map(|&(_, next)| next)) {
            ('$', Some('$')) | ('@', Some('@')) => _ = characters.next(),
            ('$' | '@', Some('{')) => open.push((character, at + 2)),
            ('}', _) => found.extend(open.pop().map(|(sign, start)| (sign, &text[start..at]))),
            _ => {}
        }
    }
    found
}

/// The pieces of text directly inside an element, without its children and comments.
pub(crate) fn texts_in(node: &Node) -> Vec<Location> {
    let source = node.location.source();
    let children = node.children.iter().filter(|it| Arc::ptr_eq(it.location.source(), source));
    let end = node.extent().end;
    let (mut pieces, mut start) = (Vec::new(), node.location.span().end);
    for child in children.map(|it| it.extent()).chain(std::iter::once(end..end)) {
        let gap = Location::new(source, start..child.start.max(start));
        let mut rest = gap.text();
        while !rest.is_empty() {
            let (piece, comment) = rest.split_once("<!--").unwrap_or((rest, ""));
            pieces.push(part_of(&gap, piece));
            rest = comment.split_once("-->").map_or("", |(_, after)| after);
        }
        start = child.end;
    }
    pieces
}
