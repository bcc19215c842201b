//! Expands the values of a property file, which may use one another in any order.

use std::collections::HashMap;

use rant_engine::properties::Value;
use rant_engine::{Context, Result, bail, java_order, with_stack};

use super::Entry;

/// The full names and expanded values of `entries`.
///
/// A property that `build` has already keeps its value. With `prefix_values`, a `${name}` in a
/// value means the prefixed name.
pub fn resolve(
    entries: &[Entry],
    prefix: &str,
    prefix_values: bool,
    build: &Context,
) -> Result<Vec<(String, Value)>> {
    let states = entries.iter().map(|it| (it.key.as_str(), State::Written(&it.value))).collect();
    let mut resolver = Resolver { states, prefix, prefix_values, build };
    let mut entries: Vec<&Entry> = entries.iter().collect();
    // The order decides which property of a loop the error names.
    java_order::as_hash_map(&mut entries, |entry| &entry.key);
    let resolve_one = |entry: &Entry| {
        let name = format!("{prefix}{}", entry.key);
        // A value that is going to be ignored is not expanded, so it cannot fail the build.
        let value = if build.is_set(&name)? { None } else { resolver.own_value(&entry.key)? };
        Ok((name, value.unwrap_or_else(|| entry.value.as_str().into())))
    };
    entries.into_iter().map(resolve_one).collect()
}

enum State<'a> {
    Written(&'a str),
    Expanding,
    Expanded(Value),
}

struct Resolver<'a> {
    states: HashMap<&'a str, State<'a>>,
    prefix: &'a str,
    prefix_values: bool,
    build: &'a Context,
}

impl Resolver<'_> {
    fn lookup(&mut self, name: &str) -> Result<Option<Value>> {
        let prefixed = format!("{}{name}", self.prefix);
        let (outside, inside) =
            if self.prefix_values { (&*prefixed, name) } else { (name, &*prefixed) };
        match self.build.value(outside)? {
            None => self.own_value(inside),
            known => Ok(known),
        }
    }

    fn own_value(&mut self, key: &str) -> Result<Option<Value>> {
        let Some(state) = self.states.get_mut(key) else { return Ok(None) };
        let value = match std::mem::replace(state, State::Expanding) {
            State::Expanding => bail!("Property {key} was circularly defined."),
            State::Expanded(value) => value,
            State::Written(text) => {
                let build = self.build;
                with_stack(|| build.expand_with(text, &mut |name| self.lookup(name)))?
            }
        };
        if let Some(state) = self.states.get_mut(key) {
            *state = State::Expanded(value.clone());
        }
        Ok(Some(value))
    }
}
