//! Sizes as people write them.

const UNITS: [&str; 5] = ["B", "KiB", "MiB", "GiB", "TiB"];

/// The bytes in `500M`, `1.5 GiB` or `2gb`. Each unit is 1024 of the one before.
pub(super) fn parse(text: &str) -> Option<u64> {
    let (number, unit) = text.trim().split_at(text.trim().find(char::is_alphabetic)?);
    let is_meant = |known: &&str| {
        let letter = &known[..1];
        [*known, letter, &format!("{letter}B")].iter().any(|it| it.eq_ignore_ascii_case(unit))
    };
    let power = UNITS.iter().position(is_meant)?;
    let number = number.trim().parse::<f64>().ok().filter(|&it| it > 0.0)?;
    Some((number * 1024_f64.powi(power as i32)) as u64)
}

pub(super) fn show(bytes: u64) -> String {
    let power = (bytes.max(1).ilog(1024) as usize).min(UNITS.len() - 1);
    let number = format!("{:.1}", bytes as f64 / 1024_f64.powi(power as i32));
    format!("{} {}", number.trim_end_matches(".0"), UNITS[power])
}

#[test]
fn sizes_are_read_and_shown() {
    for (written, shown) in [("500M", "500 MiB"), ("1.5 GiB", "1.5 GiB"), ("2048kb", "2 MiB")] {
        assert_eq!(show(parse(written).unwrap()), shown);
    }
    assert_eq!(["5", "G", "-1G", "0M", "5 gigs"].map(parse), [None; 5]);
}
