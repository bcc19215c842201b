//! What `<javac>` and `<javadoc>` share: their arguments, and long command lines.

use std::path::PathBuf;

use rant_engine::{At, Context, Effects, Result, paths};
use rant_types::charset::Charset;
use rant_types::collections::Path;
use rant_types::http::url;
use rant_types::scratch;
use tempfile::TempDir;

pub(crate) fn text(file: &std::path::Path) -> String {
    paths::to_text(file).into_owned()
}

/// The value of an attribute, or else of the property that is its default.
pub(crate) fn or_property(
    attribute: &Option<String>,
    property: &str,
    build: &Context,
) -> Result<Option<String>> {
    match attribute {
        Some(value) => Ok(Some(value.clone())),
        None => Ok(build.property(property)?.map(|value| value.to_string())),
    }
}

/// The effects of the arguments that a buildfile passes straight to a tool. An option that takes
/// the name of a file counts for every file.
pub(crate) fn effects_of_arguments(words: &[String]) -> Effects {
    const WRITE: [&str; 6] = ["-d", "-s", "-h", "-Xstdout", "-doclet", "-taglet"];
    const READ: [&str; 7] =
        ["-cp", "-p", "--patch-module", "--system", "-overview", "-link", "-linkoffline"];
    const READ_ENDINGS: [&str; 4] = ["path", "dirs", "file", "stylesheet"];
    let options = || {
        let options = words.iter().filter(|word| word.starts_with('-'));
        options.filter_map(|word| word.split(['=', ':', '/']).next())
    };
    let writes =
        options().any(|it| WRITE.contains(&it)) || words.iter().any(|it| it.starts_with('@'));
    let reads =
        options().any(|it| READ.contains(&it) || READ_ENDINGS.iter().any(|end| it.ends_with(end)));
    let addresses = words.iter().filter(|word| matches!(url::scheme(word), Some("http" | "https")));
    Effects::none()
        .reads((reads || writes).then(Effects::anywhere))
        .writes(writes.then(Effects::anywhere))
        .connects(addresses.collect::<Vec<_>>())
}

/// The arguments of a JDK tool.
#[derive(Default)]
pub(crate) struct Arguments(pub(super) Vec<String>);

impl Arguments {
    pub(crate) fn add(&mut self, words: impl IntoIterator<Item: Into<String>>) {
        self.0.extend(words.into_iter().map(Into::into));
    }

    pub(crate) fn flag(&mut self, name: &str, wanted: bool) {
        self.add(wanted.then_some(name));
    }

    pub(crate) fn option(&mut self, name: &str, value: Option<impl AsRef<str>>) {
        self.add(value.iter().flat_map(|value| [name, value.as_ref()]));
    }

    pub(crate) fn file(&mut self, name: &str, file: &Option<PathBuf>) {
        self.option(name, file.as_deref().map(text));
    }

    /// Adds a path, unless it is empty.
    pub(crate) fn path(&mut self, name: &str, entries: &[PathBuf]) {
        self.option(name, (!entries.is_empty()).then(|| Path::join(entries)));
    }

    /// Whether the system might refuse a command line this long.
    pub(crate) fn are_long(&self) -> bool {
        self.0.iter().map(|word| word.len() + 1).sum::<usize>() > 4096
    }

    /// Moves the arguments into a file below `folder`. Keep the result until the tool has run.
    ///
    /// Those for the JVM, and other argument files, work only on the command line itself.
    pub(crate) fn move_to_file(
        &mut self,
        folder: &std::path::Path,
        build: &Context,
    ) -> Result<TempDir> {
        let scratch = scratch::directory_in(folder, build)?;
        let file = scratch.path().join("arguments");
        let movable = |word: &mut String| !word.starts_with("-J") && !word.starts_with('@');
        let lines: String = self.0.extract_if(.., movable).map(|word| quoted(&word)).collect();
        let bytes = match Charset::default() {
            Charset::UTF_8 => paths::from_text(&lines).as_os_str().as_encoded_bytes().to_vec(),
            other => other.encode(&lines),
        };
        build.files().write(&file, bytes).at(&file)?;
        let after_jvm_options = self.0.iter().take_while(|word| word.starts_with("-J")).count();
        self.0.insert(after_jvm_options, format!("@{}", text(&file)));
        Ok(scratch)
    }
}

fn quoted(word: &str) -> String {
    let mut line = String::from('"');
    for character in word.chars() {
        line.extend(matches!(character, '"' | '\\' | '\n' | '\r').then_some('\\'));
        line.push(character);
    }
    line + "\"\n"
}

/// `java.io.tmpdir`.
pub(crate) fn temporary_folder(build: &Context) -> Result<PathBuf> {
    Ok(build.property("java.io.tmpdir")?.map_or_else(std::env::temp_dir, |dir| build.resolve(&dir)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_options_that_take_files_have_effects() {
        let effects = |line: &str| -> Vec<_> {
            let words: Vec<_> = line.split(' ').map(str::to_owned).collect();
            effects_of_arguments(&words).iter().map(ToString::to_string).collect()
        };
        assert!(effects("-Xlint:-path -Werror -Xmaxerrs 5").is_empty());
        assert_eq!(effects("--processor-path=lib"), ["reads *"]);
        assert_eq!(effects("-Xbootclasspath/p:lib"), ["reads *"]);
        assert_eq!(effects("-s generated"), ["reads *", "writes *"]);
        assert_eq!(effects("-link http://example.org"), ["reads *", "connects http://example.org"]);
    }
}
