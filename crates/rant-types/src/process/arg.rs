//! `<arg>`: one or more arguments of a command line.

use std::path::PathBuf;

use rant_engine::{Context, Element, Referenced, Result, bail, paths};

use crate::collections::Path;

/// One argument of a command line, or several.
#[derive(Element, Clone, Default)]
pub struct Arg {
    /// One argument, which may hold spaces.
    value: Option<String>,
    /// A file, whose absolute name is the argument.
    file: Option<PathBuf>,
    /// A path, which becomes one argument with this system's separators.
    path: Option<Path>,
    /// The id of such a path.
    path_ref: Option<Referenced<Path>>,
    /// Several arguments, with spaces between them and quotes around those that hold spaces.
    line: Option<String>,
    /// Text to put before each argument.
    #[element(default = "")]
    prefix: String,
    /// Text to put after each argument.
    #[element(default = "")]
    suffix: String,
}

impl Arg {
    /// The arguments that this stands for.
    pub fn parts(&self, build: &Context) -> Result<Vec<String>> {
        let parts = if let Some(line) = &self.line {
            split_line(line)?
        } else if let Some(file) = &self.file {
            vec![paths::to_text(file).into_owned()]
        } else if let Some(path) = self.path.as_ref().or(self.path_ref.as_deref()) {
            vec![Path::join(&path.files(build)?)]
        } else {
            Vec::from_iter(self.value.clone())
        };
        Ok(parts.iter().map(|part| format!("{}{part}{}", self.prefix, self.suffix)).collect())
    }
}

/// The arguments of several `<arg>`s, in order.
pub fn all_args(args: &[Arg], build: &Context) -> Result<Vec<String>> {
    let mut all = Vec::new();
    for arg in args {
        all.append(&mut arg.parts(build)?);
    }
    Ok(all)
}

/// Splits a line at the spaces outside quotes. Unlike in a shell, tabs and `\` are not special.
pub fn split_line(line: &str) -> Result<Vec<String>> {
    let mut words = Vec::new();
    let mut word = None::<String>;
    let mut quote = None;
    for character in line.chars() {
        match (quote, character) {
            (None, ' ') => words.extend(word.take()),
            (None, '\'' | '"') => {
                quote = Some(character);
                word.get_or_insert_default();
            }
            (Some(open), _) if open == character => quote = None,
            _ => word.get_or_insert_default().push(character),
        }
    }
    if quote.is_some() {
        bail!("unbalanced quotes in {line}");
    }
    words.extend(word);
    Ok(words)
}

#[cfg(test)]
mod tests {
    use super::split_line;

    #[test]
    fn only_spaces_and_quotes_are_special() {
        let words = split_line(" a  'b \"c'd \"\" e\tf g\\ h ").unwrap();
        assert_eq!(words, ["a", "b \"cd", "", "e\tf", "g\\", "h"]);
        assert!(split_line("").unwrap().is_empty());
    }

    #[test]
    fn a_quote_must_be_closed() {
        assert_eq!(split_line("a 'b").unwrap_err().message(), "unbalanced quotes in a 'b");
    }
}
