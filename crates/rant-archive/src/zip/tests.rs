//! What is written can be read, here and by another implementation.

use std::io::{self, Cursor, Read};
use std::time::{Duration, UNIX_EPOCH};

use jiff::tz::{self, TimeZone};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use super::*;
use crate::{Reader, Utf8, time};

/// Bytes, or an entry of the archive that [`Memory`] holds.
enum Data {
    Bytes(Vec<u8>),
    Old(ZipEntry),
}

#[derive(Default)]
struct Memory(Vec<u8>);

impl Source for Memory {
    type Data = Data;
    type Archive = Cursor<Vec<u8>>;

    fn size(&self, data: &Data) -> Option<u64> {
        Some(match data {
            Data::Bytes(bytes) => bytes.len() as u64,
            Data::Old(entry) => entry.size,
        })
    }

    fn open(&self, data: &Data) -> io::Result<Reader> {
        match data {
            Data::Bytes(bytes) => Ok(Box::new(Cursor::new(bytes.clone()))),
            Data::Old(entry) => entry.open(Cursor::new(self.0.clone())),
        }
    }

    fn origin<'a>(
        &self,
        data: &'a Data,
    ) -> Option<(&'a ZipEntry, impl FnOnce() -> io::Result<Self::Archive>)> {
        let Data::Old(entry) = data else { return None };
        Some((entry, || Ok(Cursor::new(self.0.clone()))))
    }
}

fn entry(name: &str, data: Data, deflate: bool) -> NewEntry<Data> {
    let (modified, extra) = (DosTime::MIN, Vec::new());
    NewEntry { name: name.to_owned(), data, modified, mode: 0o100_644, deflate, extra }
}

fn write(source: Memory, entries: &[NewEntry<Data>], zip64: Zip64Mode) -> io::Result<Vec<u8>> {
    let naming = Naming {
        encoding: &Utf8,
        marks_utf8: true,
        falls_back_to_utf8: false,
        unicode_fields: UnicodeFields::Never,
    };
    let mut out = Cursor::new(Vec::new());
    ZipWriter { naming, level: None, zip64, comment: "é", source }.write(entries, &mut out)?;
    Ok(out.into_inner())
}

/// An archive whose one entry `a` holds `1`.
fn small_archive(extra: &[u8], zip64: Zip64Mode) -> Vec<u8> {
    let entry = NewEntry { extra: extra.to_vec(), ..entry("a", Data::Bytes(b"1".to_vec()), true) };
    write(Memory::default(), &[entry], zip64).unwrap()
}

fn list(archive: &[u8]) -> io::Result<Vec<ZipEntry>> {
    Ok(Listing::read(Cursor::new(archive), &Utf8, true)?.entries().to_vec())
}

fn read(archive: &[u8]) -> io::Result<Vec<(String, Vec<u8>)>> {
    let read_entry = |entry: ZipEntry| {
        let mut content = Vec::new();
        entry.open(Cursor::new(archive.to_vec()))?.read_to_end(&mut content)?;
        Ok((entry.name, content))
    };
    list(archive)?.into_iter().map(read_entry).collect()
}

/// Unlike [`read`], this verifies the checksums.
fn read_with_zip_crate(archive: &[u8]) -> Vec<(String, Vec<u8>)> {
    let mut archive = ::zip::ZipArchive::new(Cursor::new(archive)).unwrap();
    let names: Vec<_> = archive.file_names().map(|name| name.unwrap().into_owned()).collect();
    let with_content = |name: String| {
        let mut content = Vec::new();
        archive.by_name(&name).unwrap().read_to_end(&mut content).unwrap();
        (name, content)
    };
    names.into_iter().map(with_content).collect()
}

fn assert_survives_a_copy(files: &[(String, Vec<u8>)], deflate: bool, zip64: Zip64Mode) {
    let fresh = files.iter().map(|(name, it)| entry(name, Data::Bytes(it.clone()), deflate));
    let first = write(Memory::default(), &fresh.collect::<Vec<_>>(), zip64).unwrap();
    assert_eq!(read(&first).unwrap(), files);
    assert_eq!(read_with_zip_crate(&first), files);

    let old = list(&first).unwrap();
    let copied = old.iter().map(|it| entry(&it.name, Data::Old(it.clone()), deflate));
    assert_eq!(write(Memory(first.clone()), &copied.collect::<Vec<_>>(), zip64).unwrap(), first);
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
        let whole = small_archive(&[], Zip64Mode::Always);
        for (place, byte) in damage {
            let mut damaged = whole.clone();
            *place.get_mut(&mut damaged) = byte;
            _ = read(&damaged);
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
    let entries: Vec<_> =
        (0..66_000).map(|it| entry(&format!("{it}/"), Data::Bytes(Vec::new()), false)).collect();
    assert!(write(Memory::default(), &entries, Zip64Mode::Never).is_err());
    let archive = write(Memory::default(), &entries, Zip64Mode::AsNeeded).unwrap();
    assert_eq!(list(&archive).unwrap().len(), entries.len());
}

#[test]
fn a_launcher_script_may_precede_the_archive() {
    for zip64 in [Zip64Mode::Never, Zip64Mode::Always] {
        let archive = [b"#!/bin/sh\n".to_vec(), small_archive(&[], zip64)].concat();
        assert_eq!(read(&archive).unwrap(), [("a".to_owned(), b"1".to_vec())]);
    }
}

#[test]
fn the_time_in_an_extra_field_may_be_before_1970() {
    let archive = small_archive(b"UT\x05\0\x01\xff\xff\xff\xff", Zip64Mode::Never);
    assert_eq!(list(&archive).unwrap()[0].modified(&TimeZone::UTC), time::from_millis(-1000));
}
