//! Every option that a JVM gets: from its command line, its environment, and the files they name.

use std::iter::Peekable;
use std::str::Chars;
use std::{env, fs};

/// The options of a JVM that is started with `command_line`. Of two on one subject, the later wins.
///
/// Java 8 knows neither `JDK_JAVA_OPTIONS` nor argument files, so `is_java_8` is asked if there are any.
pub(crate) fn in_effect(command_line: &[String], is_java_8: impl Fn() -> bool) -> Vec<String> {
    let variable = |name| words(&env::var(name).unwrap_or_default());
    let mut for_launcher = variable("JDK_JAVA_OPTIONS");
    if !for_launcher.is_empty() && is_java_8() {
        for_launcher.clear();
    }
    for_launcher.extend_from_slice(command_line);
    let launched = for_launcher.into_iter().flat_map(|option| match option.strip_prefix('@') {
        Some(file) if !is_java_8() => argument_file_words(&read(file)),
        _ => vec![option],
    });
    let all = variable("JAVA_TOOL_OPTIONS").into_iter().chain(launched);
    all.chain(variable("_JAVA_OPTIONS")).flat_map(with_named_file).collect()
}

/// The options in the file that `option` names, or else `option` itself.
fn with_named_file(option: String) -> Vec<String> {
    if let Some(file) = option.strip_prefix("-XX:VMOptionsFile=") {
        words(&read(file))
    } else if let Some(file) = option.strip_prefix("-XX:Flags=") {
        argument_file_words(&read(file)).iter().map(|flag| format!("-XX:{flag}")).collect()
    } else {
        vec![option]
    }
}

/// A file that cannot be read has no options. The JVM reports it when it starts.
fn read(file: &str) -> String {
    String::from_utf8_lossy(&fs::read(file).unwrap_or_default()).into_owned()
}

/// Splits at white space outside quotes. Unlike in a shell, a backslash is an ordinary character.
fn words(text: &str) -> Vec<String> {
    split(text, |first, rest, word| match first {
        '"' | '\'' => word.extend(rest.take_while(|&it| it != first)),
        _ => word.push(first),
    })
}

/// Splits an argument file, which also has comments, and escapes inside quotes.
fn argument_file_words(text: &str) -> Vec<String> {
    split(text, |first, rest, word| match first {
        '"' | '\'' => read_quoted(first, rest, word),
        '#' => while rest.next_if(|&it| !is_line_end(it)).is_some() {},
        _ => word.push(first),
    })
}

/// `read_part` adds to a word the part that starts with a character.
fn split(text: &str, read_part: fn(char, &mut Peekable<Chars<'_>>, &mut String)) -> Vec<String> {
    let (mut rest, mut word, mut words) = (text.chars().peekable(), String::new(), Vec::new());
    while let Some(first) = rest.next() {
        if first.is_ascii_whitespace() {
            words.push(std::mem::take(&mut word));
        } else {
            read_part(first, &mut rest, &mut word);
        }
    }
    words.into_iter().chain([word]).filter(|word| !word.is_empty()).collect()
}

/// The end of a line closes the quote too, unless a backslash stands before it.
fn read_quoted(quote: char, rest: &mut Peekable<Chars<'_>>, word: &mut String) {
    while let Some(character) = rest.next_if(|&it| !is_line_end(it)).filter(|&it| it != quote) {
        if character != '\\' {
            word.push(character);
            continue;
        }
        match rest.next() {
            Some('\n' | '\r') => while rest.next_if(char::is_ascii_whitespace).is_some() {},
            Some('n') => word.push('\n'),
            Some('r') => word.push('\r'),
            Some('t') => word.push('\t'),
            Some('f') => word.push('\x0c'),
            other => word.extend(other),
        }
    }
}

fn is_line_end(character: char) -> bool {
    matches!(character, '\n' | '\r')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_variable_has_quotes_but_no_escapes() {
        assert_eq!(words(r#" -Da='x y'z  "-Db=C:\new" #c"#), ["-Da=x yz", r"-Db=C:\new", "#c"]);
    }

    #[test]
    fn an_argument_file_has_comments_and_escapes() {
        let text = "# a\r\n-Da=\"x\\ty #\" # b\n'-Db=1\\\n   2' -Dc=\\n \"open\n-Dd";
        assert_eq!(argument_file_words(text), ["-Da=x\ty #", "-Db=12", r"-Dc=\n", "open", "-Dd"]);
    }
}
