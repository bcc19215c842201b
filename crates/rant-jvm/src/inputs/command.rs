//! A tool's command line, sorted by what its words mean.

use std::env;
use std::path::{Path, PathBuf};

use rant_engine::{Error, Result, bail, paths};

use super::options::{Meaning, look_up};
use crate::Tool;

pub(super) struct CommandLine<'a> {
    /// The directory that relative names start from.
    pub(super) dir: &'a Path,
    /// The options and their values, without those for the JVM.
    pub(super) options: Vec<&'a str>,
    /// The `-J` options, without that prefix.
    pub(super) for_jvm: Vec<String>,
    /// The sources, packages or classes to work on.
    pub(super) operands: Vec<&'a str>,
    /// The meaning of each option, with its last value.
    values: Vec<(Meaning, &'a str)>,
}

impl<'a> CommandLine<'a> {
    /// Fails for a word whose effect is not known.
    pub(super) fn parse(tool: Tool, words: &'a [String], dir: &'a Path) -> Result<Self> {
        if let Some(word) = words.iter().find(|word| word.starts_with('@')) {
            bail!("it takes arguments from a file, {word}");
        }
        let for_jvm = words.iter().filter_map(|word| word.strip_prefix("-J")).map(str::to_owned);
        let (options, operands, values) = Default::default();
        let mut line = Self { dir, options, for_jvm: for_jvm.collect(), operands, values };
        let mut words = words.iter().map(String::as_str).filter(|word| !word.starts_with("-J"));
        while let Some(word) = words.next() {
            if !word.starts_with('-') {
                line.operands.push(word);
                continue;
            }
            let (meaning, mut value, count) = look_up(tool, word).ok_or_else(|| unknown(word))?;
            line.options.push(word);
            for _ in 0..count {
                value = Some(words.next().ok_or_else(|| unknown(word))?);
                line.options.extend(value);
            }
            line.values.push((meaning, value.unwrap_or_default()));
        }
        Ok(line)
    }

    pub(super) fn has(&self, meaning: Meaning) -> bool {
        self.values(meaning).next().is_some()
    }

    pub(super) fn values(&self, meaning: Meaning) -> impl Iterator<Item = &'a str> {
        self.values.iter().filter(move |(it, _)| *it == meaning).map(|(_, value)| *value)
    }

    pub(super) fn files(&self, meaning: Meaning) -> impl Iterator<Item = PathBuf> {
        self.values(meaning).map(|name| self.resolve(name))
    }

    /// The entries of all the paths that have this meaning.
    pub(super) fn entries(&self, meaning: Meaning) -> Vec<PathBuf> {
        self.values(meaning).flat_map(|path| self.split(path)).collect()
    }

    /// The entries of a path. An empty one means the working directory.
    pub(super) fn split(&self, path: &str) -> Vec<PathBuf> {
        env::split_paths(&*paths::from_text(path)).map(|entry| self.absolute(&entry)).collect()
    }

    pub(super) fn resolve(&self, name: &str) -> PathBuf {
        self.absolute(&paths::from_text(name))
    }

    /// A `..` stays, since it may lead out of a link.
    fn absolute(&self, path: &Path) -> PathBuf {
        self.dir.join(path).components().collect()
    }
}

fn unknown(option: &str) -> Error {
    Error::new(format_args!("it has the option {}", without_value(option)))
}

/// An option as a remark may show it. Its value may be a secret.
pub(super) fn without_value(option: &str) -> &str {
    option.split('=').next().unwrap_or(option)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn words(line: &str) -> Vec<String> {
        line.split(' ').map(str::to_owned).collect()
    }

    #[test]
    fn finds_values_however_they_are_written() {
        let words = words("-J-Xmx1g -cp a: --class-path=/b -Xbootclasspath/p:c -Xlint:all A.java");
        let line = CommandLine::parse(Tool::Javac, &words, Path::new("/w")).unwrap();
        assert_eq!(line.entries(Meaning::ClassPath), ["/w/a", "/w", "/b"].map(PathBuf::from));
        assert_eq!(line.entries(Meaning::Classes), [PathBuf::from("/w/c")]);
        assert_eq!((line.operands, line.for_jvm), (vec!["A.java"], vec!["-Xmx1g".to_owned()]));
    }

    #[test]
    fn refuses_what_it_does_not_know() {
        for line in ["-verbose", "@more", "-Xstdout log", "--system=x", "-d", "-link x", "-G"] {
            assert!(
                CommandLine::parse(Tool::Javac, &words(line), Path::new("/")).is_err(),
                "{line}"
            );
        }
    }
}
