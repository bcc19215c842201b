//! What may be written at the cursor. The names may come from an earlier version of the text.

use std::collections::BTreeMap;
use std::fs;

use rant_check::{Surveyed, is_literal};
use rant_engine::{Target, ValueKind, paths};
use rant_xml::{Attribute, Span};

use super::{View, symbols};
use crate::cursor::{Cursor, Place};
use crate::elements::{Element, Kind, parameters};
use crate::index::Symbol;
use crate::roles::{Role, directory_for, file_named, role_of};
use crate::text::{Text, USUAL_NAME};
use crate::vocabulary;

const MOST_FILES: usize = 2_000;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Sort {
    Element,
    Attribute,
    Word,
    Target,
    Property,
    Id,
    File,
    Folder,
}

pub(crate) struct Suggestion {
    pub(crate) name: String,
    pub(crate) sort: Sort,
    /// In Markdown.
    pub(crate) help: String,
    pub(crate) is_required: bool,
}

#[derive(Default)]
pub(crate) struct Completion {
    pub(crate) suggestions: Vec<Suggestion>,
    /// What a suggestion replaces.
    pub(crate) span: Span,
    /// What is written before it, and after it.
    pub(crate) opening: &'static str,
    pub(crate) closing: &'static str,
    /// Whether it is the name of an attribute that is yet to get its `=""`.
    pub(crate) needs_value: bool,
}

fn suggest<N: ToString>(sort: Sort, all: impl IntoIterator<Item = (N, String)>) -> Vec<Suggestion> {
    all.into_iter()
        .map(|(name, help)| Suggestion { name: name.to_string(), sort, help, is_required: false })
        .collect()
}

fn replacing(span: Span, suggestions: Vec<Suggestion>) -> Completion {
    Completion { suggestions, span, ..Completion::default() }
}

/// Replaces the `opening` before a name too, since Emacs takes that for a part of the word.
fn in_tag(opening: &'static str, name: Span, suggestions: Vec<Suggestion>) -> Completion {
    Completion { opening, ..replacing(name.start - opening.len()..name.end, suggestions) }
}

pub(crate) fn complete(view: &View, offset: usize) -> Completion {
    let Cursor { path, place, word } = view.cursor(offset);
    let (before, after) = (&view.text.as_str()[..word.start], &view.text.as_str()[word.end..]);
    let closed_by = |closing: &'static str| if after.starts_with(closing) { "" } else { closing };
    let typed = &view.text.as_str()[word.start..offset];
    match place {
        Place::Comment => Completion::default(),
        _ if before.ends_with("${") => {
            let of_id = ["toString:", "ant.refid:"].into_iter().find(|it| typed.starts_with(it));
            let names = if of_id.is_some() { ids(view) } else { properties(view) };
            let start = word.start + of_id.map_or(0, str::len);
            Completion { closing: closed_by("}"), ..replacing(start..word.end, names) }
        }
        _ if before.ends_with("@{") => {
            let names = parameters(&path).filter_map(|(node, attribute)| {
                Some((
                    node.attribute(attribute)?,
                    node.attribute("description").unwrap_or_default().to_owned(),
                ))
            });
            Completion {
                closing: closed_by("}"),
                ..replacing(word, suggest(Sort::Property, names))
            }
        }
        _ if view.text.is_property_file() => Completion::default(),
        Place::ElementName if before.ends_with('<') => {
            in_tag("<", word, elements(path.iter().rev().nth(1), view))
        }
        Place::AttributeName if before.ends_with(char::is_whitespace) => {
            let names = path.last().map(|it| attributes(it, &word, view)).unwrap_or_default();
            Completion {
                needs_value: !after.trim_start().starts_with('='),
                ..replacing(word, names)
            }
        }
        Place::ElementName | Place::AttributeName => Completion::default(),
        Place::Value(attribute, span) => {
            value(&attribute, span, offset, &path, view).unwrap_or_default()
        }
        Place::Content if before.ends_with("</") => {
            let name = path.last().map(|it| (it.node.name.written(), String::new()));
            Completion {
                closing: closed_by(">"),
                ..in_tag("</", word, suggest(Sort::Element, name))
            }
        }
        Place::Content if before.ends_with('<') => in_tag("<", word, elements(path.last(), view)),
        Place::Content => match path.last().map(|it| &it.kind) {
            Some(Kind::Native(declaration, _)) if declaration.text.is_some() => {
                Completion::default()
            }
            _ => Completion { opening: "<", ..replacing(word, elements(path.last(), view)) },
        },
    }
}

fn elements(parent: Option<&Element>, view: &View) -> Vec<Suggestion> {
    let prefixes = prefixes(view.text.as_str());
    let as_written = |(name, help): (String, String)| match name.rsplit_once(':') {
        Some((uri, local)) => Some((format!("{}:{local}", prefixes.get(uri)?), help)),
        None => Some((name, help)),
    };
    suggest(
        Sort::Element,
        vocabulary::children(parent, view.project()).into_iter().filter_map(as_written),
    )
}

/// The prefix that `text` gives each namespace.
fn prefixes(text: &str) -> BTreeMap<&str, &str> {
    let bindings = text.split("xmlns:").skip(1).filter_map(|rest| {
        let (prefix, value) = rest.split_once('=')?;
        Some((value.split(['"', '\'']).nth(1)?, prefix.trim()))
    });
    bindings.collect()
}

fn attributes(element: &Element, word: &Span, view: &View) -> Vec<Suggestion> {
    let others =
        || element.node.attributes.iter().filter(|it| it.location.span().start != word.start);
    let gates = vocabulary::gates(element, &prefixes(view.text.as_str()));
    let all = vocabulary::attributes(element, view.project()).into_iter().chain(gates);
    all.filter(|part| !others().any(|it| it.name.written().eq_ignore_ascii_case(&part.name)))
        .map(|it| Suggestion {
            name: it.name,
            sort: Sort::Attribute,
            help: it.help,
            is_required: it.is_required,
        })
        .collect()
}

fn value(
    attribute: &Attribute,
    span: Span,
    offset: usize,
    path: &[Element],
    view: &View,
) -> Option<Completion> {
    let (element, project, text) = (path.last()?, view.project(), view.text.as_str());
    let (typed, rest) = (&text[span.start..offset], &text[offset..span.end]);
    // The item of a list, or the part of a path, that the cursor is in.
    let item = |ends: &[char]| {
        let start = typed.rfind(ends).map_or(span.start, |at| span.start + at + 1);
        start..rest.find(ends).map_or(span.end, |at| offset + at)
    };
    let words = |words: &[&str]| suggest(Sort::Word, words.iter().map(|it| (it, String::new())));
    let name = attribute.name.local();
    let suggestions = match role_of(attribute, path, project) {
        Some(Role::Targets) => {
            let listed: Vec<_> = typed
                .split(',')
                .rev()
                .skip(1)
                .chain(rest.split(',').skip(1))
                .map(str::trim)
                .collect();
            let own =
                element.node.attribute("name").filter(|_| matches!(element.kind, Kind::Target));
            let mut names = targets(project);
            names.retain(|it| !listed.contains(&&*it.name) && own != Some(&it.name));
            return Some(replacing(item(&[',', ' ', '\n', '\t']), names));
        }
        Some(Role::ChildTarget) => {
            let call = path.iter().rfind(|it| matches!(it.native_name(), "ant" | "subant"))?;
            match &view.analysis().called_by(&call.node, project)[..] {
                [] => written_targets(call, project)?,
                called => called.iter().flat_map(|it| targets(it)).collect(),
            }
        }
        Some(Role::Property | Role::Test) => properties(view),
        Some(Role::Id) => ids(view),
        Some(role @ (Role::File | Role::Buildfile)) => {
            let part = item(&['/', '\\']);
            let folder = file_named(
                &text[span.start..part.start],
                &directory_for(element, role, project),
                project,
            )?;
            let entries = fs::read_dir(folder).ok()?.take(MOST_FILES).flatten().map(|entry| {
                let sort = if entry.path().is_dir() { Sort::Folder } else { Sort::File };
                let name = paths::to_text(&entry.file_name()).into_owned();
                Suggestion { name, sort, help: String::new(), is_required: false }
            });
            return Some(replacing(part, entries.collect()));
        }
        _ => match vocabulary::attribute(element, name, project)?.value {
            ValueKind::Choice(choices) => words(choices),
            ValueKind::Boolean => words(&["true", "false"]),
            _ => return None,
        },
    };
    Some(replacing(span, suggestions))
}

fn targets(project: &Surveyed) -> Vec<Suggestion> {
    let targets = project.build.project().targets();
    // An imported target needs its second name, with the prefix, only if it is overridden.
    let is_alias = |target: &Target| {
        let plain = target.node().attribute("name").filter(|it| *it != target.name());
        plain.and_then(|it| targets.get(it)).is_some_and(|it| it.location() == target.location())
    };
    let distinct = targets.iter().filter(|it| !is_alias(it));
    suggest(
        Sort::Target,
        distinct.map(|it| (it.name(), it.description().unwrap_or_default().to_owned())),
    )
}

/// A call that names no target yet fails before it loads its buildfile, so that is only read.
fn written_targets(call: &Element, project: &Surveyed) -> Option<Vec<Suggestion>> {
    let name = call.node.attribute("antfile").unwrap_or(USUAL_NAME);
    let file = file_named(name, &directory_for(call, Role::Buildfile, project), project)?;
    let content = String::from_utf8_lossy(&project.build.files().read(&file).ok()?).into_owned();
    let headings = symbols::outline(&Text::new(file, content)).into_iter();
    let targets = headings.filter(|it| matches!(it.sort, symbols::Sort::Target));
    Some(suggest(Sort::Target, targets.map(|it| (it.name, it.detail.unwrap_or_default()))))
}

fn properties(view: &View) -> Vec<Suggestion> {
    let build = &view.project().build;
    let mut names = build.property_names();
    let defined = view.index().definitions().filter(|it| matches!(it.symbol, Symbol::Property(_)));
    names.extend(defined.map(|it| it.symbol.name()).filter(|it| is_literal(it)).map(Into::into));
    let help = |name: &str| Some(super::hover::code(&build.property(name).ok()??));
    suggest(Sort::Property, names.iter().map(|name| (name, help(name).unwrap_or_default())))
}

fn ids(view: &View) -> Vec<Suggestion> {
    let defined = view.index().definitions().filter(|it| matches!(it.symbol, Symbol::Id(_)));
    let names: BTreeMap<_, _> = defined.map(|it| (it.symbol.name(), view.place(&it.at))).collect();
    suggest(Sort::Id, names.into_iter().filter(|(name, _)| is_literal(name)))
}
