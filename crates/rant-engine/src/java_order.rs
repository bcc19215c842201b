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
    items.sort_by_cached_key(|item| spread(hash(item)) % buckets);
}

fn spread(hash: u32) -> usize {
    (hash ^ (hash >> 16)) as usize
}

/// Sorts items that are in insertion order into the order of `Properties` in Java 9 to 17.
pub fn as_properties<T>(items: &mut [T], key: impl Fn(&T) -> &str) {
    let hash = |item: &T| spread(hash_code(key(item)));
    let mut buckets = 16;
    while let Some(held) = items.get_mut(..buckets * 3 / 4) {
        // The table doubles. The last entries of a bucket that move together keep their order, and
        // those before them are reversed.
        held.sort_by_cached_key(|item| hash(item) % buckets);
        for bucket in held.chunk_by_mut(|a, b| hash(a) % buckets == hash(b) % buckets) {
            let last_move = bucket
                .windows(2)
                .rposition(|pair| hash(&pair[0]) & buckets != hash(&pair[1]) & buckets);
            bucket[..last_move.map_or(0, |at| at + 1)].reverse();
        }
        buckets *= 2;
    }
    items.sort_by_cached_key(|item| hash(item) % buckets);
}

/// Sorts items that are in insertion order into the order of a `Hashtable`.
pub fn as_hashtable<T>(items: &mut [T], key: impl Fn(&T) -> &str) {
    fill_hashtable(items, key);
}

/// Like [`as_hashtable`], for its `forEach`, which starts at the other end of the table.
pub fn as_hashtable_for_each<T>(items: &mut [T], key: impl Fn(&T) -> &str) {
    let buckets = fill_hashtable(items, &key);
    items.sort_by_cached_key(|item| hashtable_bucket(key(item), buckets));
}

/// Puts the last bucket first, and the newest entry of a bucket first. Returns the table's size.
fn fill_hashtable<T>(items: &mut [T], key: impl Fn(&T) -> &str) -> usize {
    let (mut buckets, mut held) = (11, 0);
    loop {
        held = items.len().min(buckets * 3 / 4).max(held);
        items[..held].reverse();
        items[..held].sort_by_cached_key(|item| Reverse(hashtable_bucket(key(item), buckets)));
        if held == items.len() {
            return buckets;
        }
        buckets = buckets * 2 + 1;
    }
}

fn hashtable_bucket(key: &str, buckets: usize) -> usize {
    (hash_code(key) & 0x7fff_ffff) as usize % buckets
}
