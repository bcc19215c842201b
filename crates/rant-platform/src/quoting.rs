//! The command line of Windows, which is one text that each program splits for itself.

use std::borrow::Cow;

/// An argument as Java writes it: in quotes if it has a blank and is not in quotes already.
///
/// Java escapes no quote, and buildfiles for Windows count on that.
pub(crate) fn as_java(argument: &str) -> Cow<'_, str> {
    if !argument.is_empty()
        && (inside_quotes(argument).is_some() || !argument.contains([' ', '\t']))
    {
        return argument.into();
    }
    // Backslashes before a quote count half.
    let backslashes = &argument[argument.trim_end_matches('\\').len()..];
    format!("\"{argument}{backslashes}\"").into()
}

/// Whether `cmd.exe` gives this argument to a batch file as it is, if Java has written it.
pub(crate) fn is_text_to_cmd(argument: &str) -> bool {
    let written = as_java(argument);
    let outside_quotes = || written.split('"').step_by(2);
    written.matches('"').count().is_multiple_of(2)
        && !written.contains(['%', '\r', '\n'])
        && !outside_quotes().any(|part| part.contains(['&', '|', '<', '>', '^']))
}

fn inside_quotes(argument: &str) -> Option<&str> {
    argument.strip_prefix('"')?.strip_suffix('"')
}

/// The words of a line. Quotes hold blanks together, and a backslash is a character like any other.
pub(crate) fn split(line: &str) -> Vec<String> {
    let mut is_quoted = false;
    let ends_word = |character: char| {
        is_quoted ^= character == '"';
        character.is_whitespace() && !is_quoted
    };
    line.split(ends_word).filter(|it| !it.is_empty()).map(|it| it.replace('"', "")).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quotes_as_java_does() {
        let given = ["a b", "", "q\"r", "\"x y\"", "a \"b c\" d", r"t\", r"t u\", "a&b"];
        let line = r#""a b" "" q"r "x y" "a "b c" d" t\ "t u\\" a&b"#;
        assert_eq!(given.map(as_java).join(" "), line);
    }

    #[test]
    fn knows_what_cmd_would_act_on() {
        assert!(["k=v", "a & b", "\"a&b\"", "-Dk=\"v\""].into_iter().all(is_text_to_cmd));
        assert!(!["a&b", "%OS%", "a\"", "a \"&b\"", "a\nb"].into_iter().any(is_text_to_cmd));
    }

    #[test]
    fn a_backslash_stays_in_its_word() {
        assert_eq!(split(r#" -Da=C:\x  -Db="C:\y z" "#), [r"-Da=C:\x", r"-Db=C:\y z"]);
    }
}
