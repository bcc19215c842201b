//! The expected results are Ant's.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;

fn flags_of(letters: &str) -> Flags {
    let [global, ignore_case, multiline, singleline] =
        ['g', 'i', 'm', 's'].map(|it| letters.contains(it));
    Flags { global, ignore_case, multiline, singleline }
}

fn replace(pattern: &str, flags: &str, text: &str, replacement: &str) -> Result<String> {
    let regex = Regex::new(pattern, flags_of(flags))?;
    Ok(regex.replace(text, replacement)?.into_owned())
}

#[test]
fn matches_what_java_matches() {
    for (pattern, flags, text, expected) in [
        ("b*", "g", "abc", "-a--c-"),
        ("$", "g", "a\nb\n", "a\nb-\n-"),
        ("$", "gm", "a\r\nb", "a\r-\nb-"),
        ("^", "gm", "a\nb\n", "-a\n-b\n"),
        (".+", "g", "a\r\nb", "-\n-"),
        ("é|a", "gi", "éÉaA", "-É--"),
        ("(?iu)é", "g", "éÉ", "--"),
        (r"\w+", "g", "aéb", "-é-"),
        (r"[]a-c&&[^b]]", "g", "]abc", "--b-"),
        (r"[\w-.]+", "g", "a-b.c d", "- -"),
        (r"\Qa.b\E+\<", "", "a.bb<", "-"),
        (r"(?<x>a)(b)\k<x>\2", "", "abab", "-"),
        (r"(?<=a)b++(?!c)", "g", "abb abbc", "a- abbc"),
        ("(?x) a # why\n \\  b", "", "a b", "-"),
        (r"\p{Upper}\P{L}\p{IsGreek}\0101\u0042", "", "A1αAB", "-"),
        (r"\1?(?:a)", "", "ab", "-b"),
        (r"(?:(?=a))*.", "", "ab", "-b"),
        (r"^*a()*}", "", "a}", "-"),
    ] {
        assert_eq!(replace(pattern, flags, text, "-").unwrap(), expected, "{pattern}");
    }
}

#[test]
fn scanning_forward_is_not_backtracking() {
    let filler = "sôme text\n".repeat(MAX_BACKTRACKING / 8);
    let text = format!("{filler}version\n");
    for pattern in ["^version", r"\bv\w+$", r"\Gt|(?<!x)version"] {
        assert!(replace(pattern, "gm", &text, "-").unwrap() == format!("{filler}-\n"), "{pattern}");
        let regex = Regex::new(pattern, flags_of("m")).unwrap();
        assert!(regex.is_match(&text).unwrap() && !regex.is_match(&filler).unwrap(), "{pattern}");
    }
}

#[test]
fn a_runaway_match_is_an_error() {
    let error = replace(r"^(a|aa|(?=a)a)+(?!b)\1c", "", &format!("{}bc", "a".repeat(60)), "");
    assert!(error.unwrap_err().message().contains("backtracks too much"));
}

#[test]
fn the_engine_s_own_limit_is_named() {
    let error = replace("(?=a).*(?=b)", "", &format!("{}b", "a".repeat(1_100_000)), "");
    assert!(error.unwrap_err().message().contains("repeats too often"));
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::with_cases(2000) })]

    #[test]
    fn no_pattern_panics(
        pattern in r"([\\()\[\]{}|*+?^$.&<>=!:,#-]|[abdikpuxQEé012 ]|\(\?){0,12}",
        replacement in r"[\\$01{}é]{0,5}",
    ) {
        let _ = replace(&pattern, "g", "aé b\n", &replacement);
    }
}
