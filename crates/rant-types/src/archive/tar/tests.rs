//! What is written can be read.

use std::time::{Duration, UNIX_EPOCH};

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::{LongNames, Owner, TarEntry, TarWriter, read_each};
use crate::archive::NameEncoding;

fn read(archive: &[u8]) -> std::io::Result<Vec<(TarEntry, Vec<u8>)>> {
    let mut entries = Vec::new();
    read_each(archive, NameEncoding::UTF_8, |entry, reader| {
        let mut content = Vec::new();
        reader.read_to_end(&mut content)?;
        entries.push((entry.clone(), content));
        Ok(())
    })?;
    Ok(entries)
}

prop_compose! {
    fn entry()(
        name in "[a-zé€./ ]{1,130}",
        content in prop::collection::vec(any::<u8>(), 0..1100),
        (seconds, mode, uid) in (0..5_000_000_000_u64, 0..0o777_u32, 0..5_000_000_u64),
        user in "[a-z]{0,8}",
    ) -> (TarEntry, Vec<u8>) {
        let content = if name.ends_with('/') { Vec::new() } else { content };
        let modified = UNIX_EPOCH + Duration::from_secs(seconds);
        let owner = Owner { user, uid, ..Owner::default() };
        (TarEntry { name, size: content.len() as u64, modified, mode, owner, is_link: false }, content)
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 64, rng_seed: RngSeed::Fixed(1), ..Default::default() })]

    #[test]
    fn entries_survive(
        entries in prop::collection::vec(entry(), 0..6),
        long_names in prop::sample::select(&[LongNames::Gnu, LongNames::Posix]),
        cut in any::<prop::sample::Index>(),
    ) {
        let mut writer = TarWriter::new(Vec::new(), NameEncoding::UTF_8, long_names);
        for (entry, content) in &entries {
            writer.add(entry, &content[..]).unwrap();
        }
        let archive = writer.finish().unwrap();
        prop_assert_eq!(&read(&archive).unwrap(), &entries);

        // A damaged archive may lose whole entries, but never yields half of one.
        let survivors = read(&archive[..cut.index(archive.len())]).unwrap_or_default();
        prop_assert!(entries.starts_with(&survivors));
    }
}
