//! What is written can be read, and nothing that is read causes a panic.

use proptest::collection::btree_map;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::{Manifest, Section};

fn section() -> impl Strategy<Value = Section> {
    btree_map("x[a-z0-9_-]{0,69}", "[ -~é€😀]{0,160}", 0..4).prop_map(|attributes| {
        let mut section = Section::default();
        attributes.iter().for_each(|(name, value)| section.set(name, value));
        section
    })
}

#[test]
fn a_name_without_a_blank_line_before_it_needs_an_attribute() {
    let sections =
        |text: &str| Vec::from_iter(text.parse::<Manifest>().unwrap().sections.into_keys());
    assert_eq!(sections("A: 1\nName: a\n\n"), [""; 0]);
    assert_eq!(sections("A: 1\nName: a\n\nB: 2\n"), ["a"]);
    assert_eq!(sections("A: 1\n\nName: a\n"), ["a"]);
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 64, rng_seed: RngSeed::Fixed(1), ..Default::default() })]

    #[test]
    fn a_manifest_survives(main in section(), named in btree_map("[ -~€]{0,90}", section(), 0..3)) {
        let mut manifest = Manifest::default().with_version();
        let sections = named.into_iter().collect();
        manifest.merge(Manifest { main, sections, warnings: Vec::new() }, false);
        let text = manifest.to_text(false).unwrap();
        prop_assert!(text.lines().all(|line| line.len() <= 70 || line.ends_with(": ")));

        let read: Manifest = text.parse().unwrap();
        prop_assert_eq!((&read.main, &read.sections), (&manifest.main, &manifest.sections));
        prop_assert_eq!(read.to_text(false).unwrap(), text);
    }

    #[test]
    fn any_text_is_read_or_refused(text in "(Name|Class-Path|Fro€|a|: | |\r|\n){0,30}") {
        if let Ok(manifest) = text.parse::<Manifest>() {
            _ = manifest.to_text(true);
        }
    }
}
