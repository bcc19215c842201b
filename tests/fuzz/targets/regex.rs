//! Searching and replacing agree. The input's lines are a pattern, flags, a replacement and a text.

#![no_main]

use rant_types::regex::{Flags, Regex, Replacement};

libfuzzer_sys::fuzz_target!(|input: &str| {
    let mut lines = input.splitn(4, '\n');
    let [pattern, flags, replacement, text] = [(); 4].map(|()| lines.next().unwrap_or_default());
    check_quoted(replacement, text);

    let Ok(regex) = Regex::new(pattern, Flags::from_letters(flags)) else { return };
    let (Ok(is_match), Ok(groups)) = (regex.is_match(text), regex.groups(text)) else { return };
    assert_eq!(is_match, groups.is_some());
    if let Ok(replaced) = regex.replace(text, &Replacement::new(r"\0")) {
        assert_eq!(replaced, text);
    }
    if let Ok(replaced) = regex.replace(text, &Replacement::new(replacement)) {
        assert!(is_match || replaced == text);
    }
});

/// Between `\Q` and `\E`, a pattern is plain text.
fn check_quoted(plain: &str, text: &str) {
    if !plain.contains(r"\E") {
        let regex = Regex::new(&format!(r"\Q{plain}\E"), Flags::from_letters("g")).expect("quoted");
        let replaced = regex.replace(text, &Replacement::new("-")).expect("nothing to backtrack");
        assert_eq!(replaced, text.replace(plain, "-"));
    }
}
