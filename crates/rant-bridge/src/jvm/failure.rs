//! Errors and their places, in both directions. It mirrors `Failure.java` and `Place.java`.

use std::sync::Arc;

use rant_engine::{Context, Error, Location, Node, did_you_mean, paths};
use rant_xml::{Name, Source};

use super::{Session, Wire, wire};

/// An error for Java. If Java lets it through, it comes back whole.
pub(super) fn write(error: Error, build: &Context) -> Wire {
    let outermost = error.calls().last().or(error.location());
    let place = outermost.map(|location| wire![(), location.file(), location.line()]);
    let message = error.caught_message();
    wire![build.service::<Session>().errors.number(&Arc::new(error)), message, place]
}

pub(super) fn read(failure: &Wire, build: &Context) -> Error {
    if let Ok(own) = build.service::<Session>().errors.get(failure) {
        return Error::clone(&own);
    }
    let help = failure.at(3).given().map(|it| it.text().to_owned());
    let mut error = Error::new(failure.at(0).text()).with_help(help);
    if let Some(location) = location(failure.at(1), build) {
        error = error.located(&location);
    }
    if let Some(misspelling) = failure.at(4).given() {
        error = advise_on(misspelling, error, build);
    }
    match failure.at(2).given().and_then(|status| status.number().try_into().ok()) {
        Some(status) => error.with_status(status),
        None => error,
    }
}

/// Points at an attribute or nested element that a Java class does not know, and suggests another.
fn advise_on(misspelling: &Wire, error: Error, build: &Context) -> Error {
    let (is_attribute, name) = (misspelling.at(1).flag(), misspelling.at(2).text());
    let is_it = |it: &Name| it.local().eq_ignore_ascii_case(name);
    let owner = build.service::<Session>().nodes.get(misspelling.at(0).at(0)).ok();
    let written = owner.and_then(|node| match is_attribute {
        true => node.attributes.iter().find(|it| is_it(&it.name)).map(|it| it.location.clone()),
        false => node.children.iter().find(|it| is_it(&it.name)).map(|it| it.name_location()),
    });
    let error = error.with_help(did_you_mean(name, misspelling.at(3).texts()));
    match written {
        Some(written) => error.pointing_at(&written),
        None => error,
    }
}

pub(super) fn place(node: &Arc<Node>, build: &Context) -> Wire {
    wire![build.service::<Session>().nodes.number(node), node.location.file(), node.location.line()]
}

pub(super) fn location(place: &Wire, build: &Context) -> Option<Location> {
    if let Ok(node) = build.service::<Session>().nodes.get(place.given()?.at(0)) {
        return Some(node.location.clone());
    }
    // Java knows only a file and a line, and a location is a span of the file's text.
    let (file, line) = (place.at(1).text(), place.at(2).index().checked_sub(1)?);
    let content = build.without_statement().files().read(&paths::from_text(file));
    let text = content.map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
    let source = Source::new(file, text.ok()?);
    let mut lines = source.text().split_inclusive('\n');
    let start: usize = lines.by_ref().take(line).map(str::len).sum();
    Some(Location::new(&source, start..start + lines.next()?.trim_end().len()))
}
