//! The key of a job, and what has changed since its last run.

use std::collections::{HashMap, HashSet};

use rant_engine::{Context, JobOutput};
use rant_fs::{Fingerprint, Ingredient, Sha256};
use rant_types::formats::Defaults;

use crate::places::Places;

/// Changes whenever a key or an entry would mean something else, so that releases which share a
/// store never read each other's entries wrongly.
const VERSION: &str = "rant-1";

/// How many changed inputs a remark names.
const MOST_NAMED: usize = 3;

/// The digest of each input by its name, and of them all.
pub(crate) struct Key {
    pub(crate) digest: Sha256,
    inputs: Vec<(String, Sha256)>,
}

impl Key {
    pub(crate) fn new(inputs: &Fingerprint, outputs: &[JobOutput], places: &Places) -> Self {
        let of_text = |text: &str| Sha256::of_parts(["setting", &places.remove_from(text)]);
        let digest_of = |(name, ingredient): &(String, Ingredient)| {
            let digest = match ingredient {
                Ingredient::Content(digest) => *digest,
                Ingredient::Setting(text) => of_text(text),
                other => of_text(&format!("{other:?}")),
            };
            (places.remove_from(name).into_owned(), digest)
        };
        let mut inputs: Vec<_> = inputs.ingredients().iter().map(digest_of).collect();
        let outputs = outputs.iter().map(|it| format!("{}\n{}\n", it.path.display(), it.suffix));
        inputs.push(("the place of the outputs".into(), of_text(&outputs.collect::<String>())));
        inputs.push(("the version of rant's keys".into(), Sha256::of(VERSION)));
        let parts = inputs.iter().flat_map(|(name, digest)| [name.as_bytes(), digest.as_ref()]);
        Self { digest: Sha256::of_parts(parts), inputs }
    }

    /// The inputs, for [`Self::changes_since`] in a later run.
    pub(crate) fn to_note(&self) -> Vec<u8> {
        let lines: Vec<_> = self.inputs.iter().map(|(name, it)| (name, short(it))).collect();
        serde_json::to_vec(&lines).unwrap_or_default()
    }

    /// Says in words how the inputs differ from those in `note`, if they do.
    pub(crate) fn changes_since(&self, note: &[u8], places: &Places) -> Option<String> {
        let old: Vec<(String, u64)> = serde_json::from_slice(note).ok()?;
        let new: Vec<_> = self.inputs.iter().map(|(name, it)| (name.clone(), short(it))).collect();
        let (old_pairs, new_names): (HashSet<_>, HashMap<_, _>) =
            (old.iter().collect(), new.iter().cloned().collect());
        let old_names: HashSet<_> = old.iter().map(|(name, _)| name).collect();
        let differing = new.iter().filter(|it| !old_pairs.contains(it));
        let differing = differing
            .map(|(name, _)| (name, if old_names.contains(name) { "changed" } else { "is new" }));
        let gone = old.iter().filter(|(name, _)| !new_names.contains_key(name));
        let mut changes: Vec<_> =
            differing.chain(gone.map(|(name, _)| (name, "is gone"))).collect();
        let mut named = HashSet::new();
        changes.retain(|&(name, _)| named.insert(name));
        if changes.is_empty() {
            return (old != new).then(|| "the order of its inputs changed".to_owned());
        }
        let inside = format!("{}{}", places.checkout(), std::path::MAIN_SEPARATOR);
        let word = |(name, how): &(&String, &str)| {
            format!("{} {how}", places.put_into(name).replace(&inside, ""))
        };
        let mut words: Vec<_> = changes.iter().take(MOST_NAMED).map(word).collect();
        words.extend(
            (changes.len() > MOST_NAMED)
                .then(|| format!("and {} more", changes.len() - MOST_NAMED)),
        );
        Some(words.join(", "))
    }
}

/// Enough of a digest to explain a miss. No hit depends on it.
fn short(digest: &Sha256) -> u64 {
    digest.0.iter().take(8).fold(0, |number, &byte| number << 8 | u64::from(byte))
}

/// Adds what earlier tasks have changed for the whole build, as any job may depend on it.
pub(crate) fn add_changed_state(inputs: &mut Fingerprint, build: &Context) {
    for (name, value) in build.globals().system_changes() {
        inputs.setting(format_args!("the system property {name}"), format_args!("{value:?}"));
    }
    for (name, value) in Defaults::as_properties(build) {
        inputs.setting(format_args!("the default for {name}"), value);
    }
}
