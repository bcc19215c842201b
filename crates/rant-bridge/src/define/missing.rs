//! Files of definitions that were not found: the likely cause when a name is undefined later.

use parking_lot::Mutex;
use rant_engine::{Context, Node};

use super::antlib;
use crate::loader::Loader;

/// Each file as advice, with the namespace that it was to fill.
#[derive(Default)]
struct Missing(Mutex<Vec<(String, String)>>);

/// Keeps in mind that `file`, which was to define names in `uri`, is missing for the reason `cause`.
pub(super) fn record(file: &str, uri: &str, cause: &str, build: &Context) {
    let place = build.location().map(|it| format!(" at {}:{}", it.file(), it.line()));
    let advice =
        format!("{file} may define it, but was not found{}: {cause}", place.unwrap_or_default());
    let (missing, entry) = (build.service::<Missing>(), (uri.to_owned(), advice));
    let mut missing = missing.0.lock();
    if !missing.contains(&entry) {
        missing.push(entry);
    }
}

/// What to do about a resource that `loader` does not have.
pub(super) fn cause(loader: &Loader) -> String {
    match (loader.absent_entry(), loader.entries.is_empty()) {
        (Some(absent), _) => absent,
        (None, true) => {
            "name its jar with `classpath` or `-lib`, or put it in ~/.ant/lib".to_owned()
        }
        (None, false) => "no jar or folder on its class path has it".to_owned(),
    }
}

/// The missing files that could have defined `node`.
pub(crate) fn advice(node: &Node, build: &Context) -> Option<String> {
    let (missing, uri) = (build.service::<Missing>(), node.name.namespace());
    let missing = missing.0.lock();
    let lines: Vec<_> = missing.iter().filter(|it| it.0 == uri).map(|it| it.1.as_str()).collect();
    if !lines.is_empty() {
        return Some(lines.join("\n"));
    }
    let (file, loader) = (antlib::resource_of(uri)?, Loader::default());
    let is_absent =
        !antlib::has_definitions(uri, build) && loader.resources(&file, build).is_empty();
    is_absent.then(|| {
        format!("{file} may define it, but was not found: name its jar with `-lib`, or put it in ~/.ant/lib")
    })
}
