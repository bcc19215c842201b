//! Patterns agree with a model. The input is patterns with commas between them, then a path a line.

#![no_main]

use rant_types::patterns::{Pattern, Wildcard};

libfuzzer_sys::fuzz_target!(|input: &str| {
    let (list, paths) = input.split_once('\n').unwrap_or((input, input));
    // The limit on a part with a `?`, which the model does not have.
    if list.len() > 512 {
        return;
    }
    let patterns: Vec<&str> = list.split(',').collect();
    let (compiled, wildcard) = (Pattern::any_of(&patterns, true), Wildcard::new(list));
    for path in paths.lines() {
        let expected = patterns.iter().any(|pattern| path_matches(pattern, path));
        assert_eq!(compiled.matches(path), expected, "{path:?}");
        assert_eq!(wildcard.matches(path), name_matches(list, path), "{path:?}");
        if expected && input.is_ascii() {
            assert!(Pattern::any_of(&patterns, false).matches(&path.to_uppercase()), "{path:?}");
        }
    }
});

fn path_matches(pattern: &str, path: &str) -> bool {
    let mut pattern = pattern.replace('\\', "/");
    if pattern.ends_with('/') {
        pattern += "**";
    }
    let is_impossible =
        pattern.is_empty() || pattern.contains("//") && !pattern.contains(['*', '?']);
    let takes = |part: &&str, name: &&str| name_matches(part, name);
    !is_impossible && matches(&parts(&pattern), &parts(path), &"**", takes)
}

fn parts(path: &str) -> Vec<&str> {
    let root = path.starts_with('/').then_some("/");
    root.into_iter().chain(path.split('/').filter(|part| !part.is_empty())).collect()
}

fn name_matches(pattern: &str, name: &str) -> bool {
    let [pattern, name] = [pattern, name].map(|it| Vec::from_iter(it.chars()));
    matches(&pattern, &name, &'*', |&wanted, &found| wanted == '?' || wanted == found)
}

/// The textbook table: `reached[n]` says whether the pattern so far can match the first `n` items.
fn matches<T: PartialEq>(pattern: &[T], items: &[T], star: &T, takes: fn(&T, &T) -> bool) -> bool {
    let mut reached = vec![false; items.len() + 1];
    reached[0] = true;
    for step in pattern {
        let mut next = vec![step == star && reached[0]];
        for (n, item) in items.iter().enumerate() {
            next.push(if step == star {
                next[n] || reached[n + 1]
            } else {
                reached[n] && takes(step, item)
            });
        }
        reached = next;
    }
    reached[items.len()]
}
