//! The expected results are Java 17's.

use std::time::{Duration, SystemTime, UNIX_EPOCH};

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;

fn in_utc(pattern: &str) -> DateFormat {
    DateFormat::new(pattern).unwrap().in_zone(Zone::UTC)
}

fn at(seconds: u64) -> SystemTime {
    UNIX_EPOCH + Duration::from_secs(seconds)
}

#[test]
fn dates_are_read_leniently() {
    for (pattern, text, expected) in [
        ("MM/dd/yyyy hh:mm a", "13/32/1999 12:61 am and more", "2000-02-01 01:01"),
        ("yyyyMMddHHmm", "202001021304", "2020-01-02 13:04"),
        ("yy-M-d", "2001- 1-1", "2001-01-01 00:00"),
        ("MMM d z", "january 5 PDT", "1970-01-05 07:00"),
        ("yyyy D XX", "2020 60 +0130", "2020-02-28 22:30"),
        ("YYYY w u", "2020 10 3", "2020-03-04 00:00"),
        ("yyyy E", "2020 Mon", "2020-01-06 00:00"),
        ("yyyy MM F", "2020 01 2", "2020-01-12 00:00"),
        ("hh:mm a", "13:00 PM", "1970-01-02 01:00"),
    ] {
        let time = in_utc(pattern).parse(text).unwrap();
        assert_eq!(in_utc("yyyy-MM-dd HH:mm").format(time), expected, "{pattern}");
    }
    assert_eq!(in_utc("hh:mm a").parse("1:00"), None);
}

#[test]
fn numbers_look_as_in_java() {
    for (pattern, expected) in [
        ("", "0 12,345 -7"),
        ("0000", "0000 12345 -0007"),
        ("#,##0.00", "0.00 12,345.00 -7.00"),
        ("'#'0 x;(0)", "#0 x #12345 x (7)"),
        ("0%", "0% 1234500% -700%"),
        ("0.0E0", "0.0E0 1.2E4 -7.0E0"),
        ("##0.##E00", "0E00 12.345E03 -7E00"),
        ("#00E0", "0.0E0 12.3E3 -7.0E0"),
        ("#.00", ".00 12345.00 -7.00"),
        (".", "0. 12345. -7."),
        ("abc", "abc0 abc12345 -abc7"),
    ] {
        let format = DecimalFormat::new(pattern).unwrap();
        assert_eq!([0, 12345, -7].map(|it| format.format(it)).join(" "), expected);
        assert_eq!(format.parse(&format.format(-7)), Some(-7), "{pattern}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::with_cases(1000)
    })]

    #[test]
    fn no_date_pattern_panics(
        pattern in "([GyYMLwWDdFEuaHkKhmsSzZXq]{1,2}|MMM|[' é]){0,4}",
        text in "([0-9]{1,10}|[-+: éZ]|GMT|May|Mon|PM){0,6}",
        seconds in 0..1_u64 << 40,
    ) {
        if let Ok(format) = DateFormat::new(&pattern) {
            format.parse(&text);
            format.parse(&format.format(at(seconds)));
        }
    }

    #[test]
    fn a_date_survives_the_round_trip(seconds in 0..1_u64 << 33, language in "de|en|ja|ru") {
        for pattern in ["EEEE d MMMM yyyy h:mm:ss a XXX", "YYYY w E kkmmss", "yyyy M W u H m s"] {
            let format = in_utc(pattern).in_locale(Locale::find(&language, "DE").unwrap());
            prop_assert_eq!(format.parse(&format.format(at(seconds))), Some(at(seconds)));
        }
    }

    #[test]
    fn no_number_pattern_panics(pattern in "[#0,.E;%'é-]{0,9}", number: i64) {
        if let Ok(format) = DecimalFormat::new(&pattern) {
            format.parse(&format.format(number));
        }
    }
}
