//! From a name to its definitions, and to its uses.

use std::path::Path;

use rant_check::Setter;
use rant_engine::Location;
use rant_xml::Source;

use super::View;
use crate::cursor::{Cursor, Place};
use crate::index::{Mention, Symbol};
use crate::roles::{Role, directory_for, file_named, role_of};
use crate::text::is_in;

/// Where the name at the cursor is defined. Of a property, the definition that wins is the first.
pub(crate) fn definitions(view: &View, offset: usize) -> Vec<Location> {
    let Some(name) = view.name_at(offset) else { return Vec::from_iter(named_file(view, offset)) };
    // Several buildfiles may be called in one place.
    let symbols =
        view.index().occurrences.iter().filter(|it| it.at == name.at).map(|it| &it.symbol);
    let defined = symbols
        .flat_map(|symbol| view.index().all(symbol))
        .filter(|it| it.mention == Mention::Definition);
    let mut found: Vec<Location> = defined.map(|it| it.at.clone()).collect();
    match &name.symbol {
        Symbol::Buildfile(file) => found.extend(start_of(file)),
        Symbol::Property(property) => {
            let mut attempts = view.analysis().survey.attempts.get(property).into_iter().flatten();
            let winner = attempts.find(|it| it.took_effect).map(|it| &it.setter);
            found.sort_by_key(|at| !winner.is_some_and(|it| is_written_at(it, at)));
            // The environment and computed names have only the task that sets them.
            if let (true, Some(Setter::Task(task) | Setter::File(_, _, task))) =
                (found.is_empty(), winner)
            {
                found.push(task.clone());
            }
        }
        _ => {}
    }
    found
}

pub(super) fn is_written_at(setter: &Setter, at: &Location) -> bool {
    match setter {
        Setter::Task(task) => task.file() == at.file() && task.span().contains(&at.span().start),
        Setter::File(file, line, _) => is_in(at, file) && *line == at.line(),
        Setter::CommandLine | Setter::BuiltIn => false,
    }
}

pub(crate) fn references(view: &View, offset: usize, with_definitions: bool) -> Vec<Location> {
    let all = view.name_at(offset).into_iter().flat_map(|name| view.index().all(&name.symbol));
    all.filter(|it| {
        it.mention == Mention::Use || with_definitions && it.mention == Mention::Definition
    })
    .map(|it| it.at.clone())
    .collect()
}

fn named_file(view: &View, offset: usize) -> Option<Location> {
    let (Cursor { path, place, .. }, project) = (view.cursor(offset), view.project());
    let Place::Value(attribute, _) = place else { return None };
    let role = role_of(&attribute, &path, project).filter(|it| *it == Role::File)?;
    start_of(&file_named(&attribute.value, &directory_for(path.last()?, role, project), project)?)
}

fn start_of(file: &Path) -> Option<Location> {
    file.is_file()
        .then(|| Location::new(&Source::new(&file.to_string_lossy(), String::new()), 0..0))
}
