//! What is read from a property file survives both ways of writing one.

#![no_main]

use std::collections::BTreeMap;

use rant_engine::{Engine, Registry};
use rant_types::charset::Charset;
use rant_types::property_file::{self, Entry, Layout};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let build = Engine::new(Registry::default()).start();
    let Ok(entries) = property_file::read(bytes, "input", &build) else { return };
    _ = property_file::resolve(&entries, "", false, &build);
    let read_back = |text: &str| {
        let bytes = Charset::LATIN_1.encode(text);
        to_map(property_file::read(&bytes, "written", &build).expect("it was just written"))
    };

    let mut expected = to_map(entries);
    let comment = format!("From {}", String::from_utf8_lossy(bytes));
    let stored = property_file::store(&[&comment], expected.clone().into_iter().collect());
    assert_eq!(read_back(&stored), expected);

    let mut layout = Layout::read(bytes, "input", &build).expect("it was just read");
    layout.set("added", comment.clone());
    expected.insert("added".to_owned(), comment.clone());
    assert_eq!(read_back(&layout.to_text(Some(&comment), "today", |_| false)), expected);
});

fn to_map(entries: Vec<Entry>) -> BTreeMap<String, String> {
    entries.into_iter().map(|entry| (entry.key, entry.value)).collect()
}
