//! Dates and numbers read back as they were shown. The input's lines are a pattern and a text.

#![no_main]

use std::hash::{DefaultHasher, Hash, Hasher};
use std::time::{Duration, SystemTime, UNIX_EPOCH};

use rant_types::formats::{DateFormat, DateUnit, DecimalFormat, Locale, Zone};

const ZONES: [&str; 5] = ["UTC", "GMT-3:30", "Europe/Berlin", "PST", "Asia/Kolkata"];
const LANGUAGES: [&str; 6] = ["en", "de", "fr", "ja", "ru", "ca"];
const MILLISECONDS_IN_A_CENTURY: u64 = 36_525 * 86_400_000;

libfuzzer_sys::fuzz_target!(|input: &str| {
    let (pattern, text) = input.split_once('\n').unwrap_or((input, ""));
    let mut hasher = DefaultHasher::new();
    input.hash(&mut hasher);
    let seed = hasher.finish();
    check_date(pattern, text, seed);
    check_number(pattern, text, seed as i32);
});

fn check_date(pattern: &str, text: &str, seed: u64) {
    let zone = Zone::find(ZONES[seed as usize % ZONES.len()]).expect("a known zone");
    let locale = Locale::find(LANGUAGES[seed as usize % LANGUAGES.len()], "").expect("known");
    let compile = |pattern: &str| {
        DateFormat::new(pattern).map(|it| it.in_zone(zone.clone()).in_locale(locale.clone()))
    };
    let Ok(format) = compile(pattern) else { return };
    if let Some(time) = format.parse(text) {
        format.format(time);
        _ = DateUnit::Month.add((seed as i8).into(), time, &zone);
    }

    // Fields that are set apart can be read, and a full date after them overrides them all.
    let letters: Vec<u8> = pattern.bytes().filter(u8::is_ascii_alphabetic).collect();
    let fields = letters.chunk_by(|a, b| a == b).map(|it| String::from_utf8_lossy(it) + "|");
    if let Ok(format) = compile(&(String::from_iter(fields) + "yyyy-MM-dd HH:mm:ss.SSS XXX")) {
        let time: SystemTime = UNIX_EPOCH + Duration::from_millis(seed % MILLISECONDS_IN_A_CENTURY);
        let shown = format.format(time);
        assert_eq!(format.parse(&shown), Some(time), "{shown}");
    }
}

fn check_number(pattern: &str, text: &str, number: i32) {
    let Ok(format) = DecimalFormat::new(pattern) else { return };
    format.format(format.parse(text).unwrap_or_default());
    let shown = format.format(number.into());
    // An exponent rounds, and these others let the text around the number pass for part of it.
    if !pattern.contains(|it| matches!(it, 'E' | '\'' | ';' | '1'..='9')) {
        assert_eq!(format.parse(&shown), Some(number.into()), "{shown}");
    }
}
