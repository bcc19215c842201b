//! Suggestions for misspelt names, at a cost that does not grow with the square of the file.

use std::collections::HashMap;

use rant_engine::did_you_mean;

/// Each search reads every known name. Past this many, the fault is hardly in the spelling.
const MOST_SEARCHES: usize = 100;

/// Remembers the suggestions for one kind of name.
#[derive(Default)]
pub(super) struct Speller(HashMap<String, Option<String>>);

impl Speller {
    /// "did you mean …?" for `name`, among the `known` ones.
    pub(super) fn suggest<I: IntoIterator<Item: AsRef<str>>>(
        &mut self,
        name: &str,
        known: impl FnOnce() -> I,
    ) -> Option<String> {
        if self.0.len() < MOST_SEARCHES && !self.0.contains_key(name) {
            self.0.insert(name.to_owned(), did_you_mean(name, known()));
        }
        self.0.get(name)?.clone()
    }
}
