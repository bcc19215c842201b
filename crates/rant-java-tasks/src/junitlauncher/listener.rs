//! `<listener>`: one report on each class.

use std::path::{Path, PathBuf};

use rant_engine::{At, Choice, Context, Element, Gate, Result, paths};
use rant_jvm::Stream;
use rant_platform::conventions::native_lines;

use super::results::{Ended, Results};
use super::{text, xml};

/// A report on each class.
#[derive(Element)]
pub(super) struct Listener {
    /// The form: a line for each test, only the tests that did not pass, or XML.
    r#type: Option<Form>,
    /// The name of the file, if not `TEST-`, the class and an extension.
    result_file: Option<String>,
    /// That extension, if not `txt` or `xml`.
    extension: Option<String>,
    /// The directory of the file, if not that of the test.
    output_dir: Option<PathBuf>,
    /// Whether the standard output of tests goes into the report, and not to the log.
    send_sys_out: bool,
    /// Whether their standard error does.
    send_sys_err: bool,
    /// Whether tests are named as in JUnit 4, and not by their display names.
    #[element(default = "true")]
    use_legacy_reporting_name: bool,
    #[element(flatten)]
    pub(super) gate: Gate,
}

#[derive(Choice, Clone, Copy, PartialEq)]
enum Form {
    #[element(name = "legacy-plain")]
    Plain,
    #[element(name = "legacy-brief")]
    Brief,
    #[element(name = "legacy-xml")]
    Xml,
}

impl Listener {
    /// The file of the report on `class`, unless it has no type.
    pub(super) fn file(&self, class: &str, dir_of_test: &Path) -> Option<PathBuf> {
        let usual = if self.r#type? == Form::Xml { "xml" } else { "txt" };
        let extension = self.extension.as_deref().unwrap_or(usual);
        let name = self.result_file.clone().unwrap_or_else(|| format!("TEST-{class}.{extension}"));
        Some(self.output_dir.as_deref().unwrap_or(dir_of_test).join(paths::from_text(&name)))
    }

    pub(super) fn takes(&self, stream: Stream) -> bool {
        if stream == Stream::Out { self.send_sys_out } else { self.send_sys_err }
    }

    /// What the tests printed to `stream`, if the report takes that and there is any.
    pub(super) fn printed(&self, stream: Stream, results: &Results) -> Option<String> {
        let bytes = if stream == Stream::Out { &results.output } else { &results.errors };
        (self.takes(stream) && !bytes.is_empty()).then(|| String::from_utf8_lossy(bytes).into())
    }

    pub(super) fn name_of<'a>(&self, node: &'a Ended) -> &'a str {
        if self.use_legacy_reporting_name { &node.legacy_name } else { &node.display_name }
    }

    pub(super) fn write(&self, results: &Results, file: &Path, build: &Context) -> Result<()> {
        let report = match self.r#type {
            Some(Form::Xml) => xml::report(results, self, build)?,
            form => native_lines(&text::report(results, self, form == Some(Form::Plain))).into(),
        };
        build.files().create_parents(file).at(file)?;
        build.files().write(file, report).at(file)
    }
}
