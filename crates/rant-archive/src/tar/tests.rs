//! What is written can be read.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::{LongNames, Owner, TarEntry, TarWriter, read_each};
use crate::{Utf8, time};

fn read(archive: &[u8]) -> std::io::Result<Vec<(TarEntry, Vec<u8>)>> {
    let mut entries = Vec::new();
    read_each(archive, Utf8, |entry, reader| {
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
        (seconds, mode, uid) in (-2_000_000_000..9_000_000_000_i64, 0..0o777_u32, 0..5_000_000_u64),
        user in "[a-z]{0,8}",
    ) -> (TarEntry, Vec<u8>) {
        let content = if name.ends_with('/') { Vec::new() } else { content };
        let modified = time::from_millis(seconds * 1000).unwrap();
        let owner = Owner { user, uid, ..Owner::default() };
        (TarEntry { name, size: content.len() as u64, modified, mode, owner, is_link: false }, content)
    }
}

fn sparse_archive(records: &[(&str, &str)], data: &[u8]) -> Vec<u8> {
    let mut archive = ::tar::Builder::new(Vec::new());
    archive.append_pax_extensions(records.iter().map(|(key, it)| (*key, it.as_bytes()))).unwrap();
    let mut header = ::tar::Header::new_ustar();
    header.set_size(data.len() as u64);
    archive.append_data(&mut header, "a", data).unwrap();
    archive.into_inner().unwrap()
}

#[test]
fn the_map_of_a_sparse_file_must_fit_its_data() {
    let with_map =
        |map| sparse_archive(&[("GNU.sparse.size", "6"), ("GNU.sparse.map", map)], b"xy");
    assert_eq!(read(&with_map("1,1,3,1")).unwrap()[0].1, b"\0x\0y\0\0");
    for map in ["3,1,1,1", "1,1", "5,2", "1,x", "18446744073709551615,2"] {
        let error = read(&with_map(map)).unwrap_err().downcast().unwrap();
        assert!(matches!(error, crate::Error::Damaged(_)), "{map}");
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
        let mut writer = TarWriter::new(Vec::new(), Utf8, long_names);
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
