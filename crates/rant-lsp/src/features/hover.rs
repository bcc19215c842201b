//! What is known about the thing under the cursor, in Markdown.

use rant_check::{Attempt, Setter, is_literal};
use rant_engine::{Configured, Context, Location, Result, paths};
use rant_types::collections::ResourceCollection;
use rant_types::resource::Resource;

use super::View;
use super::navigation::is_written_at;
use crate::cursor::{Cursor, Place};
use crate::elements::{Element, Kind, has_name, parameters};
use crate::index::{Mention, Symbol};
use crate::vocabulary::{self, Part};

const MOST_LINES: usize = 20;
const MOST_CHARACTERS: usize = 300;

/// The text, and the place that it is about.
pub(crate) fn hover(view: &View, offset: usize) -> Option<(String, Location)> {
    let about_name =
        view.name_at(offset).filter(|it| is_literal(it.symbol.name())).and_then(|name| {
            let text = match &name.symbol {
                Symbol::Property(property) => about_property(property, view),
                Symbol::Target { .. } => about_target(&name.symbol, view)?,
                Symbol::Id(id) => about_id(id, view)?,
                Symbol::Parameter { .. }
                    if view.text.as_str()[..name.at.span().start].ends_with("@{") =>
                {
                    about_parameter(&name.at, view)?
                }
                _ => return None,
            };
            Some((text, name.at.clone()))
        });
    about_name.or_else(|| about_syntax(view, offset))
}

fn about_syntax(view: &View, offset: usize) -> Option<(String, Location)> {
    let (Cursor { path, place, word }, project) = (view.cursor(offset), view.project());
    let (element, word) = (path.last()?, view.text.at(word));
    let text = match place {
        Place::ElementName => about_element(element, view)?,
        Place::AttributeName => {
            let part = vocabulary::attribute(element, word.text(), project)?;
            about_part(&part)
        }
        _ => return None,
    };
    Some((text, word))
}

fn about_part(part: &Part) -> String {
    let need = if part.is_required { " (required)" } else { "" };
    format!("**{}**{need}\n\n{}", part.name, part.help)
}

/// For the name in an `@{name}`.
fn about_parameter(name: &Location, view: &View) -> Option<String> {
    let path = view.cursor(name.span().start).path;
    let (declaration, _) = parameters(&path).find(|(it, _)| has_name(it, name.text()))?;
    Some(about_part(&Part::of_macro(declaration)?))
}

fn about_element(element: &Element, view: &View) -> Option<String> {
    let project = view.project();
    let mut text =
        format!("**`<{}>`**\n\n{}", element.node.name, vocabulary::help(element, project)?);
    match &element.kind {
        Kind::Macro(definition) => {
            text += &format!("\n\nDefined at {}", view.place(&definition.location))
        }
        Kind::Native(declaration, _) => {
            let build = project.build.detached();
            let mut all = project.build.registry().iter().map(|(_, it)| it);
            let definition = all.find(|it| vocabulary::declares(it, declaration));
            if let Some(definition) =
                definition.filter(|it| it.plays::<dyn ResourceCollection>(&build))
            {
                let found = build
                    .configure(&element.node, definition)
                    .and_then(|it| resources(&it, &build));
                text += &format!("\n\n{}", about_matches(found, &build));
            }
        }
        _ => {}
    }
    Some(text)
}

fn about_id(id: &str, view: &View) -> Option<String> {
    let build = view.project().build.detached();
    let element = build.references().find(id)?;
    let mut text = format!(
        "**{id}** is the `<{}>` at {}",
        element.node().name,
        view.place(&element.node().location)
    );
    if element.definition().declaration().is_some()
        && element.definition().plays::<dyn ResourceCollection>(&build)
    {
        text += &format!("\n\n{}", about_matches(resources(&element, &build), &build));
    }
    Some(text)
}

fn resources(element: &Configured, build: &Context) -> Result<Vec<Resource>> {
    element.bind_role::<dyn ResourceCollection>(build)?.resources(build)
}

fn about_matches(found: Result<Vec<Resource>>, build: &Context) -> String {
    let found = match found {
        _ if build.is_out_of_time() => return "Its files take too long to list.".to_owned(),
        Err(error) => return format!("Its files cannot be listed now: {}", error.message()),
        Ok(found) => found,
    };
    let line = |resource: &Resource| {
        let file = resource
            .file()
            .map(|it| paths::to_text(it.strip_prefix(build.base_dir()).unwrap_or(it)));
        let remark = if resource.file().is_some_and(|it| !it.exists()) { " (missing)" } else { "" };
        format!("{}{remark}", code(file.as_deref().unwrap_or(resource.name())))
    };
    match found.len() {
        0 => "It matches nothing now.".to_owned(),
        count => format!("It has {count} now:\n{}", list(found.iter().map(line))),
    }
}

fn about_target(symbol: &Symbol, view: &View) -> Option<String> {
    let mut projects = [view.project()].into_iter().chain(&view.analysis().survey.projects);
    let target = projects.find_map(|project| {
        let targets = project.build.project().targets();
        let mut named = targets.iter().filter(|it| it.name().ends_with(symbol.name()));
        named.find(|it| Symbol::of_target(it) == *symbol).cloned()
    })?;
    let mut paragraphs =
        vec![format!("**{}**, a target at {}", target.name(), view.place(target.location()))];
    paragraphs.extend(target.description().map(str::to_owned));
    if !target.depends().is_empty() {
        let names: Vec<_> = target.depends().iter().map(|it| code(it)).collect();
        paragraphs.push(format!("Depends on {}", names.join(", ")));
    }
    paragraphs.extend(target.if_test().map(|test| format!("Runs only if {}", code(test))));
    paragraphs.extend(target.unless_test().map(|test| format!("Runs unless {}", code(test))));
    Some(paragraphs.join("\n\n"))
}

fn about_property(name: &str, view: &View) -> String {
    let attempts = view.analysis().survey.attempts.get(name).map_or(&[][..], Vec::as_slice);
    let is_attempted = |at: &Location| attempts.iter().any(|it| is_written_at(&it.setter, at));
    let symbol = Symbol::Property(name.to_owned());
    let others = view
        .index()
        .all(&symbol)
        .filter(|it| it.mention == Mention::Definition && !is_attempted(&it.at));
    let others = others.map(|it| format!("may be set at {}", view.place(&it.at)));
    // Each `<antcall>` runs the top level again, to no effect.
    let is_news = |it: &&Attempt| {
        let is_repeat =
            || attempts.iter().any(|own| !own.in_child_build && own.setter == it.setter);
        !it.in_child_build || it.setter != Setter::BuiltIn && (it.took_effect || !is_repeat())
    };
    let tried = attempts.iter().filter(is_news).map(|it| about_attempt(it, view));
    let lines: Vec<_> = tried.chain(others).collect();
    let title = match view.project().build.property(name).ok().flatten() {
        Some(value) => format!("**{name}** = {}", code(&value)),
        None if lines.is_empty() => format!("**{name}** is not set here"),
        None => format!("**{name}** has no value until the build runs"),
    };
    format!("{title}\n{}", list(lines.into_iter()))
}

fn about_attempt(attempt: &Attempt, view: &View) -> String {
    let by = match &attempt.setter {
        Setter::CommandLine => "the settings".to_owned(),
        Setter::BuiltIn => "rant".to_owned(),
        Setter::Task(task) => view.place(task),
        Setter::File(file, line, _) => view.line_in(file, *line),
    };
    let scope = if attempt.in_child_build { ", in a child build" } else { "" };
    let outcome = if attempt.took_effect { "set" } else { "ignored" };
    format!("{outcome}: {} from {by}{scope}", code(&attempt.value))
}

fn list(lines: impl ExactSizeIterator<Item = String>) -> String {
    let more =
        lines.len().checked_sub(MOST_LINES).filter(|&it| it > 0).map(|it| format!("and {it} more"));
    lines.take(MOST_LINES).chain(more).map(|line| format!("\n- {line}")).collect()
}

/// The start of `text`, such that Markdown shows it as it is.
pub(super) fn code(text: &str) -> String {
    let mut shown: String = text.chars().take(MOST_CHARACTERS).collect();
    if shown.len() < text.len() {
        shown.push('…');
    }
    let longest = shown.split(|it| it != '`').map(str::len).max().unwrap_or(0);
    let (fence, pad) =
        ("`".repeat(longest + 1), if longest > 0 || shown.is_empty() { " " } else { "" });
    format!("{fence}{pad}{}{pad}{fence}", shown.replace(['\n', '\r'], " "))
}
