//! Renames a target, a property, an id or a macro, unless a use of it may be out of sight.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rant_check::{Setter, is_literal, may_become};
use rant_engine::{Location, Node, paths};

use super::View;
use crate::index::{Mention, Occurrence, Symbol};
use crate::text::{Text, USUAL_NAME, file_of};

/// The name at the cursor, or why it cannot be renamed.
pub(crate) fn prepare(
    view: &View,
    offset: usize,
    workspace: &[Arc<Text>],
) -> Result<Location, String> {
    Ok(renamable(view, offset, workspace)?.at.clone())
}

/// The places where `new_name` is to be written.
pub(crate) fn rename(
    view: &View,
    offset: usize,
    new_name: &str,
    workspace: &[Arc<Text>],
) -> Result<Vec<Location>, String> {
    let symbol = &renamable(view, offset, workspace)?.symbol;
    let is_valid = match symbol {
        Symbol::Element(_) => {
            new_name.starts_with(char::is_alphabetic)
                && new_name.chars().all(|c| c.is_alphanumeric() || "-_.".contains(c))
        }
        _ => {
            !new_name.is_empty()
                && !new_name
                    .contains(|c: char| c.is_whitespace() || "\"'<>&${}@,=:\\#!".contains(c))
        }
    };
    if !is_valid {
        return Err(format!("`{new_name}` cannot be written wherever the name stands"));
    }
    let is_rival = |it: &&Occurrence| {
        it.symbol.is_same_sort(symbol) && it.symbol != *symbol && it.symbol.name() == new_name
    };
    if let Some(rival) = view.index().occurrences.iter().find(is_rival) {
        return Err(format!("`{new_name}` is taken: it stands at {}", view.place(&rival.at)));
    }
    let is_built_in = match symbol {
        Symbol::Element(_) => is_of_ant(new_name),
        Symbol::Property(name) => {
            name != new_name && view.project().build.is_set(new_name).unwrap_or(false)
        }
        _ => false,
    };
    if is_built_in {
        return Err(format!("`{new_name}` is taken: Ant or the settings define it"));
    }
    Ok(view.index().all(symbol).map(|it| it.at.clone()).collect())
}

fn renamable<'a>(
    view: &'a View,
    offset: usize,
    workspace: &[Arc<Text>],
) -> Result<&'a Occurrence, String> {
    let found = view
        .name_at(offset)
        .filter(|it| !it.symbol.name().is_empty() && is_literal(it.symbol.name()));
    let found = found.ok_or("Only a target, a property, an id or a macro can be renamed")?;
    let symbol = &found.symbol;
    let obstacle = (not_ours(symbol, view).or_else(|| unread_files(symbol, view)))
        .or_else(|| shared_name(symbol, view))
        .or_else(|| hidden_use(symbol, view))
        .or_else(|| use_in_other_build(symbol, view, workspace));
    obstacle.map_or(Ok(found), |why| Err(format!("`{}` cannot be renamed: {why}", symbol.name())))
}

fn is_of_ant(name: &str) -> bool {
    rant_bridge::names_of_ant().any(|(known, _)| known == name)
}

/// Whether the name is given, or written, where it cannot be changed.
fn not_ours(symbol: &Symbol, view: &View) -> Option<String> {
    let all = || view.index().all(symbol);
    let is_given = |name: &String| {
        let mut attempts = view.analysis().survey.attempts.get(name).into_iter().flatten();
        attempts.any(|it| matches!(it.setter, Setter::CommandLine | Setter::BuiltIn))
    };
    match symbol {
        Symbol::Property(name) if is_given(name) => {
            return Some("Ant or the settings set it".to_owned());
        }
        Symbol::Element(name) if is_of_ant(name) => {
            return Some("Ant has an element of that name too".to_owned());
        }
        _ if all().all(|it| it.mention != Mention::Definition) => {
            return Some("no file of this build defines it by that name".to_owned());
        }
        _ => {}
    }
    let fixed = all().find(|it| file_of(&it.at).is_none() || it.at.text() != symbol.name())?;
    Some(format!("at {} it comes from a prefix, an entity or an archive", view.place(&fixed.at)))
}

/// Whether a part of the build could not be read.
fn unread_files(symbol: &Symbol, view: &View) -> Option<String> {
    let projects = &view.analysis().survey.projects;
    if projects.iter().any(|it| it.is_incomplete) {
        return Some("an import could not be followed".to_owned());
    }
    for root in projects.iter().flat_map(|it| &it.roots) {
        let file = paths::from_text(root.location.file());
        let errors = rant_xml::recover(root.location.source(), file.parent()).errors;
        if let Some(at) = errors.first().and_then(|it| it.location.as_ref()) {
            return Some(format!("the XML is malformed at {}", view.place(at)));
        }
    }
    // A child build inherits all but targets.
    let mut calls = projects
        .iter()
        .flat_map(|it| &it.calls)
        .filter(|_| !matches!(symbol, Symbol::Target { .. }));
    let (call, _) = calls.find(|(_, files)| files.is_empty())?;
    Some(format!(
        "the buildfile that is called at {} could not be read",
        view.place(&call.location)
    ))
}

/// Whether another target overrides it, or is called by the same words.
fn shared_name(symbol: &Symbol, view: &View) -> Option<String> {
    let Symbol::Target { file, name } = symbol else { return None };
    let projects = &view.analysis().survey.projects;
    let has = |roots: &[Arc<Node>], file: &str| roots.iter().any(|it| it.location.file() == file);
    let mut namesakes = view
        .index()
        .occurrences
        .iter()
        .filter(|it| it.symbol != *symbol && it.symbol.name() == name);
    namesakes.find_map(|other| {
        let Symbol::Target { file: other_file, .. } = &other.symbol else { return None };
        let why = if other_file.is_empty() {
            "it may be the target that is named"
        } else if view.index().all(symbol).any(|it| it.at == other.at) {
            "a target of another buildfile is called by the same name"
        } else if other.mention == Mention::Definition
            && projects.iter().any(|it| has(&it.roots, file) && has(&it.roots, other_file))
        {
            "it overrides, or is overridden by, the target"
        } else {
            return None;
        };
        Some(format!("{why} at {}", view.place(&other.at)))
    })
}

/// Whether a computed name, Java code or a filter may use it.
fn hidden_use(symbol: &Symbol, view: &View) -> Option<String> {
    let (index, name) = (view.index(), symbol.name());
    let lists_name = |text: &str| text.split(',').any(|it| it.trim() == name);
    let passed_on = index.plain_values.iter().find(|it| lists_name(it.text()));
    for computed in index.occurrences.iter().filter(|it| it.symbol.is_same_sort(symbol)) {
        let written = computed.symbol.name();
        let could_be_any = written.starts_with(['$', '@']) && written.ends_with('}');
        match passed_on {
            _ if is_literal(written) => {}
            Some(value) if could_be_any => {
                return Some(format!(
                    "the value at {} may become the name that is computed at {}",
                    view.place(value),
                    view.place(&computed.at)
                ));
            }
            _ if !could_be_any && may_become(written, name) => {
                return Some(format!(
                    "it may be the name that is computed at {}",
                    view.place(&computed.at)
                ));
            }
            _ => {}
        }
    }
    if let (Symbol::Property(_), Some(at)) = (symbol, index.reads_any_property.first()) {
        return Some(format!("the <{}> at {} may read any property", at.text(), view.place(at)));
    }
    let is_indexed = |value: &Location| {
        index
            .all(symbol)
            .any(|it| it.at.file() == value.file() && value.span().contains(&it.at.span().start))
    };
    let unseen = index.opaque.iter().find(|node| {
        let mut attributes = node.attributes.iter();
        has_word(&node.text.replace(&format!("${{{name}}}"), ""), name)
            || attributes.any(|it| lists_name(&it.value) && !is_indexed(&it.location))
    })?;
    Some(format!(
        "the <{}> at {} names it, and only its code knows why",
        unseen.name,
        view.place(&unseen.location)
    ))
}

/// Whether a buildfile that is not a part of this build has the name, and uses a file that would change.
fn use_in_other_build(symbol: &Symbol, view: &View, workspace: &[Arc<Text>]) -> Option<String> {
    let mut changed: Vec<_> = view.index().all(symbol).filter_map(|it| file_of(&it.at)).collect();
    changed.dedup();
    let mut others = workspace
        .iter()
        .filter(|it| !view.analysis().covers(&it.path) && has_word(it.as_str(), symbol.name()));
    others.find_map(|other| {
        let calls = ["<ant ", "<subant "].iter().any(|it| other.as_str().contains(it));
        let is_used = |file: &&PathBuf| {
            let (Some(dir), Some(other_dir)) = (file.parent(), other.path.parent()) else {
                return false;
            };
            let names = |path: &Path| {
                path.file_name().is_some_and(|it| other.as_str().contains(&*it.to_string_lossy()))
            };
            match file.ends_with(USUAL_NAME) {
                true => {
                    calls && (names(dir) || dir.starts_with(other_dir))
                        || names(file) && other_dir.starts_with(dir)
                }
                false => names(file),
            }
        };
        let file = changed.iter().find(is_used)?;
        Some(format!(
            "{} has that name too, and may use {}",
            other.path.display(),
            file.file_name()?.display()
        ))
    })
}

fn has_word(text: &str, word: &str) -> bool {
    let is_in_word = |c: char| c.is_alphanumeric() || "_-".contains(c);
    text.match_indices(word).any(|(at, _)| {
        !text[..at].ends_with(is_in_word) && !text[at + word.len()..].starts_with(is_in_word)
    })
}
