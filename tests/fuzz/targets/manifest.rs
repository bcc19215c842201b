//! A manifest that was read is written within the line limit, and reads back the same.

#![no_main]

use rant_types::manifest::Manifest;

/// The most bytes that the JAR specification allows on a line.
const WIDTH: usize = 72;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let Ok(manifest) = text.parse::<Manifest>() else { return };
    let Ok(written) = manifest.to_text(false) else { return };
    assert!(written.lines().all(|line| line.len() <= WIDTH), "{written:?}");
    let again: Manifest = written.parse().expect("it was just written");
    assert!(manifest.says_the_same_as(&again), "{written:?}");
    assert_eq!(again.to_text(false).expect("it was written before"), written);

    let mut merged = manifest.clone();
    merged.merge(again, false);
    assert!(merged.says_the_same_as(&manifest), "merging with itself changed it");
});
