//! What is written can be read, here and by another implementation.

use std::fs::{self, File};
use std::io::Read;
use std::path::Path;
use std::sync::Arc;
use std::time::{Duration, UNIX_EPOCH};

use jiff::tz::{self, TimeZone};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;
use rant_engine::{Engine, Registry};

use super::*;
use crate::archive::NameEncoding;

fn entry(name: &str, data: Data, deflate: bool) -> NewEntry {
    let (modified, extra) = (DosTime::MIN, Vec::new());
    NewEntry { name: name.to_owned(), data, modified, mode: 0o100_644, deflate, extra }
}

fn write(path: &Path, entries: &[NewEntry], zip64: Zip64Mode) -> std::io::Result<()> {
    let naming = &Naming {
        encoding: NameEncoding::UTF_8,
        use_language_encoding_flag: true,
        fallback_to_utf8: false,
        create_unicode_extra_fields: UnicodeFields::Never,
    };
    let build = &Engine::new(Registry::default()).start();
    ZipWriter { naming, level: None, zip64, comment: "é", build }
        .write(entries, File::create(path)?)
}

fn read(path: &Path) -> std::io::Result<Vec<(String, Vec<u8>)>> {
    let index = ZipIndex::read(path)?;
    let read_entry = |entry: &ZipEntry| {
        let mut content = Vec::new();
        index.open(entry)?.read_to_end(&mut content)?;
        Ok((entry.name.clone(), content))
    };
    index.entries().iter().map(read_entry).collect()
}

/// Unlike [`read`], this verifies the checksums.
fn read_with_zip_crate(path: &Path) -> Vec<(String, Vec<u8>)> {
    let mut archive = ::zip::ZipArchive::new(File::open(path).unwrap()).unwrap();
    let names: Vec<_> = archive.file_names().map(|name| name.unwrap().into_owned()).collect();
    let with_content = |name: String| {
        let mut content = Vec::new();
        archive.by_name(&name).unwrap().read_to_end(&mut content).unwrap();
        (name, content)
    };
    names.into_iter().map(with_content).collect()
}

fn assert_survives_a_copy(files: &[(String, Vec<u8>)], deflate: bool, zip64: Zip64Mode) {
    let folder = tempfile::tempdir().unwrap();
    let [first, copy] = ["first", "copy"].map(|name| folder.path().join(name));
    let fresh = files.iter().map(|(name, it)| entry(name, Data::Bytes(it.clone()), deflate));
    write(&first, &fresh.collect::<Vec<_>>(), zip64).unwrap();
    assert_eq!(read(&first).unwrap(), files);
    assert_eq!(read_with_zip_crate(&first), files);

    let index = Arc::new(ZipIndex::read(&first).unwrap());
    let members = ZipMember::all(&index).zip(files);
    let copied = members.map(|(it, (name, _))| entry(name, Data::Resource(it), deflate));
    write(&copy, &copied.collect::<Vec<_>>(), zip64).unwrap();
    assert_eq!(fs::read(copy).unwrap(), fs::read(first).unwrap());
}

fn files() -> impl Strategy<Value = Vec<(String, Vec<u8>)>> {
    let content = (prop::collection::vec(any::<u8>(), 0..200), 0..400_usize);
    let content = content.prop_map(|(bytes, times)| bytes.repeat(times));
    prop::collection::btree_map("[a-zé€ ]{1,9}(/[a-z]{1,9}){0,2}", content, 0..16)
        .prop_map(Vec::from_iter)
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 24, rng_seed: RngSeed::Fixed(1), ..Default::default() })]

    #[test]
    fn entries_survive(
        files in files(),
        deflate: bool,
        zip64 in select(&[Zip64Mode::Never, Zip64Mode::Always, Zip64Mode::AsNeeded]),
    ) {
        assert_survives_a_copy(&files, deflate, zip64);
    }

    #[test]
    fn damage_causes_no_panic(damage in prop::collection::vec(any::<(Index, u8)>(), 40)) {
        let file = tempfile::NamedTempFile::new().unwrap();
        write(file.path(), &[entry("a", Data::Bytes(vec![7; 99]), true)], Zip64Mode::Always).unwrap();
        let whole = fs::read(&file).unwrap();
        for (place, byte) in damage {
            let mut damaged = whole.clone();
            *place.get_mut(&mut damaged) = byte;
            fs::write(&file, damaged).unwrap();
            _ = read(file.path());
        }
    }

    #[test]
    fn times_round_to_even_seconds(seconds in 400_000_000..4_000_000_000_u64, hours in -12..=12_i8) {
        let zone = TimeZone::fixed(tz::offset(hours));
        let at = |seconds| UNIX_EPOCH + Duration::from_secs(seconds);
        let [floor, ceiling] = [DosTime::floor, DosTime::ceiling].map(|round| round(at(seconds), &zone));
        prop_assert_eq!(floor.to_system_time(&zone), Some(at(seconds - seconds % 2)));
        prop_assert_eq!(ceiling.to_system_time(&zone), Some(at(seconds + seconds % 2)));
    }
}

#[test]
fn a_large_entry_is_streamed_between_small_ones() {
    let large = b"0123456789".repeat(220_000);
    let files = [("a", b"1".to_vec()), ("large", large), ("z", b"2".to_vec())];
    let files = files.map(|(name, content)| (name.to_owned(), content));
    assert_survives_a_copy(&files, true, Zip64Mode::Never);
    assert_survives_a_copy(&files, false, Zip64Mode::Always);
}

#[test]
fn many_entries_need_zip64() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let entries: Vec<_> =
        (0..66_000).map(|it| entry(&format!("{it}/"), Data::Directory, false)).collect();
    assert!(write(file.path(), &entries, Zip64Mode::Never).is_err());
    write(file.path(), &entries, Zip64Mode::AsNeeded).unwrap();
    assert_eq!(ZipIndex::read(file.path()).unwrap().entries().len(), entries.len());
}

#[test]
fn a_launcher_script_may_precede_the_archive() {
    let file = tempfile::NamedTempFile::new().unwrap();
    write(file.path(), &[entry("a", Data::Bytes(b"1".to_vec()), true)], Zip64Mode::Never).unwrap();
    fs::write(&file, [b"#!/bin/sh\n".to_vec(), fs::read(&file).unwrap()].concat()).unwrap();
    assert_eq!(read(file.path()).unwrap(), [("a".to_owned(), b"1".to_vec())]);
}
