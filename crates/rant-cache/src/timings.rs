//! Takes out of logs and test reports what differs between any two runs, so that they can be compared.

use std::borrow::Cow;
use std::sync::LazyLock;

use fancy_regex::Regex;

const DURATION: &str = r"\d[\d.,]* (milli sec|sec|ms)";

/// When and where the tests of an XML report ran, and with which properties.
const CIRCUMSTANCES: &str =
    r#"\b(time|timestamp|hostname)="[^"]*"|(?s:<properties>.*?</properties>)"#;

static IN_TEXT: LazyLock<Option<Regex>> = LazyLock::new(|| Regex::new(DURATION).ok());
static IN_XML: LazyLock<Option<Regex>> = LazyLock::new(|| Regex::new(CIRCUMSTANCES).ok());

/// `text` without durations such as `0.02 sec`.
pub(crate) fn without_durations(text: &str) -> Cow<'_, str> {
    without(&IN_TEXT, text)
}

/// Whether `text` is the report of a test, in XML or plain.
pub(crate) fn is_test_report(text: &str) -> bool {
    text.contains("<testsuite") || text.contains("Tests run: ")
}

/// The content of a file, and if it is a test report then without its times.
pub(crate) fn without_test_times(_name: &str, content: &[u8]) -> Vec<u8> {
    match str::from_utf8(content) {
        Ok(text) if text.contains("<testsuite") => without(&IN_XML, text).as_bytes().to_vec(),
        Ok(text) if text.contains("Tests run: ") => without_durations(text).as_bytes().to_vec(),
        _ => content.to_vec(),
    }
}

fn without<'a>(pattern: &Option<Regex>, text: &'a str) -> Cow<'a, str> {
    pattern.as_ref().and_then(|it| it.try_replacen(text, 0, "").ok()).unwrap_or(text.into())
}
