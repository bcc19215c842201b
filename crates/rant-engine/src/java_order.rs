//! The order in which Java's hash tables list strings, for the places where Ant's output shows it.

use std::cmp::Reverse;
use std::path::Path;

/// Java's `String.hashCode`.
pub(crate) fn hash_code(text: &str) -> u32 {
    text.encode_utf16().fold(0, |hash: u32, unit| hash.wrapping_mul(31).wrapping_add(unit.into()))
}

/// Sorts items that are in insertion order into the order of a `HashMap` or `HashSet`.
pub fn as_hash_map<T>(items: &mut [T], key: impl Fn(&T) -> &str) {
    by_bucket(items, |item| hash_code(key(item)));
}

/// Like [`as_hash_map`], where the keys are `File`s.
pub fn as_hash_set_of_files<T>(items: &mut [T], key: impl Fn(&T) -> &Path) {
    by_bucket(items, |item| hash_code(&key(item).to_string_lossy()) ^ 1_234_321);
}

fn by_bucket<T>(items: &mut [T], hash: impl Fn(&T) -> u32) {
    let buckets = (items.len() * 4).div_ceil(3).next_power_of_two().max(16);
    items.sort_by_cached_key(|item| {
        let hash = hash(item);
        (hash ^ (hash >> 16)) as usize % buckets
    });
}

/// Sorts items that are in insertion order into the order of a `Hashtable`.
pub fn as_hashtable<T>(items: &mut [T], key: impl Fn(&T) -> &str) {
    // The table lists its last bucket first, and the newest entry of a bucket first.
    let arrange = |items: &mut [T], buckets: usize| {
        items.sort_by_cached_key(|item| {
            Reverse((hash_code(key(item)) & 0x7fff_ffff) as usize % buckets)
        });
    };
    let (mut buckets, mut held) = (11, 0);
    loop {
        held = items.len().min(buckets * 3 / 4).max(held);
        items[..held].reverse();
        arrange(&mut items[..held], buckets);
        if held == items.len() {
            return;
        }
        buckets = buckets * 2 + 1;
    }
}
