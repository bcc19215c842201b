//! A run of the compiler that reports what each source uses. The Java side is `rant.dependencies`.

use std::collections::HashSet;
use std::path::PathBuf;

use rant_engine::{Context, Result, paths};
use rant_incremental::Digest;

use super::{Run, text};
use crate::{Callbacks, Stream, Tool};

/// How many words there are for each source.
const WORDS: usize = 10;

pub(super) struct Report {
    pub(super) has_succeeded: bool,
    /// Whether the compiler got past the syntax.
    pub(super) is_parsed: bool,
    /// Those that were given, and those that it found on the source path.
    pub(super) sources: Vec<Reported>,
    /// Those that it found and wrote nothing for, as with `-implicit:none`.
    pub(super) only_read: Vec<Reported>,
}

/// One source. Its lists are words with spaces between them.
pub(super) struct Reported {
    pub(super) file: String,
    pub(super) classes: String,
    pub(super) top_level: String,
    pub(super) seen: String,
    pub(super) names: String,
    pub(super) packages: String,
    pub(super) constants_from: String,
    pub(super) companions: String,
    pub(super) headers: Digest,
    pub(super) fields: Digest,
}

impl Reported {
    fn from_words(words: [String; WORDS]) -> Self {
        let [
            file,
            classes,
            top_level,
            seen,
            names,
            packages,
            constants_from,
            companions,
            headers,
            fields,
        ] = words;
        let file = text(paths::from_text(&file).components().collect::<PathBuf>());
        let [headers, fields] = [headers, fields].map(|it| Digest::of_parts([it]));
        Self {
            file,
            classes,
            top_level,
            seen,
            names,
            packages,
            constants_from,
            companions,
            headers,
            fields,
        }
    }

    /// The packages in which the compiler has looked for this source.
    pub(super) fn all_packages(&self) -> impl Iterator<Item = &str> {
        let of_classes = self.seen.split_whitespace().map(|class| package_and_name(class).0);
        of_classes.chain(self.packages.split_whitespace())
    }
}

/// The two parts of a name such as `java/util/List`.
pub(super) fn package_and_name(class: &str) -> (&str, &str) {
    class.rsplit_once('/').unwrap_or(("", class))
}

/// What the compiler prints, kept back until it is known to count.
#[derive(Default)]
pub(super) struct Printed(Vec<(Stream, String)>);

impl Callbacks for Printed {
    fn print(&mut self, stream: Stream, line: &str, _: &Context) {
        self.0.push((stream, line.to_owned()));
    }
}

impl Printed {
    pub(super) fn log(self, build: &Context) {
        self.0.iter().for_each(|(stream, line)| ().print(*stream, line, build));
    }
}

/// What a compiler is run with.
pub(super) struct Recorder<'a> {
    options: &'a [String],
    journal: PathBuf,
}

impl<'a> Run<'a> {
    pub(super) fn recorder(&self) -> Recorder<'a> {
        Recorder { options: self.task.options(), journal: self.record.journal() }
    }
}

impl Recorder<'_> {
    /// There is no report if the compiler has refused its options, or has broken down.
    pub(super) fn compile(
        &self,
        sources: &[PathBuf],
        build: &Context,
    ) -> Result<Option<(Report, Printed)>> {
        let options = self.options.iter().filter(|it| !it.starts_with("-J")).cloned();
        let arguments = [text(&self.journal)].into_iter().chain(options);
        let arguments = arguments.chain(sources.iter().map(text));
        let mut printed = Printed::default();
        let mut answer = Tool::record_javac(arguments.collect(), &mut printed, build)?.into_iter();
        let (Some(status), Some(is_parsed)) = (answer.next(), answer.next()) else {
            return Ok(None);
        };
        let (has_succeeded, is_parsed) = (status == "0", is_parsed == "true");
        let mut report =
            Report { has_succeeded, is_parsed, sources: Vec::new(), only_read: Vec::new() };
        let given: HashSet<_> = sources.iter().map(text).collect();
        while let Ok(words) = answer.by_ref().take(WORDS).collect::<Vec<_>>().try_into() {
            match Reported::from_words(words) {
                it if has_succeeded && it.classes.is_empty() && !given.contains(&it.file) => {
                    report.only_read.push(it)
                }
                it => report.sources.push(it),
            }
        }
        Ok(matches!(&*status, "0" | "1").then_some((report, printed)))
    }
}
