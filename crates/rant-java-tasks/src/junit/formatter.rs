//! `<formatter>`: one report on each class.

use std::path::{Path, PathBuf};

use rant_engine::{At, Choice, Context, Element, Gate, Result};
use rant_platform::conventions::native_lines;

use super::results::Results;
use super::{text, xml};

/// A report on each class.
#[derive(Element, Clone)]
pub(super) struct Formatter {
    /// The form: a line for each test, only the tests that did not pass, or XML.
    #[element(missing = "you must specify type or classname")]
    r#type: Form,
    /// Whether the report goes to a file, and not to the log.
    #[element(default = "true")]
    use_file: bool,
    /// How the name of the file ends, if not in `.txt` or `.xml`.
    extension: Option<String>,
    #[element(flatten)]
    pub(super) gate: Gate,
}

#[derive(Choice, Clone, Copy, PartialEq)]
enum Form {
    Plain,
    Brief,
    Xml,
}

impl Formatter {
    /// What goes to the log as a class begins.
    pub(super) fn start(&self, name: &str) -> String {
        if self.use_file { String::new() } else { self.heading(name) }
    }

    /// Writes the report to `stem` with an extension, or gives what goes to the log.
    pub(super) fn finish(&self, results: &Results, stem: &Path, build: &Context) -> Result<String> {
        let report = match self.r#type {
            Form::Plain => text::plain(results),
            Form::Brief => text::brief(results),
            Form::Xml => xml::report(results, build)?,
        };
        let Some(file) = self.file(stem) else { return Ok(report) };
        if let Some(dir) = file.parent() {
            build.files().create_dirs(dir).at(dir)?;
        }
        let text = self.heading(&results.name) + &report;
        let bytes = match self.r#type {
            // Ant ends the declaration with `\n` on every system.
            Form::Xml => {
                let (declaration, rest) = text.split_once('\n').unwrap_or_default();
                [declaration, "\n", &native_lines(rest)].concat().into_bytes()
            }
            Form::Plain | Form::Brief => rant_types::log::encoded(&text),
        };
        build.files().write(&file, bytes).at(&file)?;
        Ok(String::new())
    }

    /// The file of the report, unless that goes to the log.
    pub(super) fn file(&self, stem: &Path) -> Option<PathBuf> {
        let usual = if self.r#type == Form::Xml { ".xml" } else { ".txt" };
        let mut file = stem.to_owned();
        file.as_mut_os_string().push(self.extension.as_deref().unwrap_or(usual));
        self.use_file.then_some(file)
    }

    fn heading(&self, name: &str) -> String {
        if self.r#type == Form::Xml { String::new() } else { format!("Testsuite: {name}\n") }
    }
}
