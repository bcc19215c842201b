//! What an editor can ask, a file for each. Nothing here knows the protocol.

pub(crate) mod completion;
pub(crate) mod diagnostics;
pub(crate) mod hover;
pub(crate) mod lenses;
pub(crate) mod navigation;
pub(crate) mod rename;
pub(crate) mod symbols;

use std::path::Path;
use std::sync::{Arc, OnceLock};

use rant_check::Surveyed;
use rant_engine::{Location, paths};

use crate::analysis::Analysis;
use crate::cursor::Cursor;
use crate::index::{Index, Occurrence};
use crate::text::Text;

/// An analysis, and its index once that is needed.
pub(crate) struct Build {
    pub(crate) analysis: Analysis,
    index: OnceLock<Index>,
}

impl Build {
    pub(crate) fn new(analysis: Analysis) -> Self {
        Self { analysis, index: OnceLock::new() }
    }
}

/// An open file, and the build that it is a part of.
pub(crate) struct View {
    pub(crate) text: Arc<Text>,
    pub(crate) build: Arc<Build>,
}

impl View {
    fn analysis(&self) -> &Analysis {
        &self.build.analysis
    }

    fn index(&self) -> &Index {
        self.build.index.get_or_init(|| Index::of(self.analysis()))
    }

    /// The file's project, with time for a question.
    fn project(&self) -> &Surveyed {
        let project = self.analysis().project_of(&self.text.path);
        project.build.restart_clock();
        project
    }

    fn cursor(&self, offset: usize) -> Cursor {
        Cursor::at(offset, &self.text, self.project())
    }

    /// A place in Markdown, as `file:line`.
    fn place(&self, at: &Location) -> String {
        self.line_in(&paths::from_text(at.file()), at.source().line_of(at.span().start) + 1)
    }

    /// Many files are a `build.xml`, so the name starts from the main buildfile's folder.
    fn line_in(&self, file: &Path, line: usize) -> String {
        let name = file.strip_prefix(&self.analysis().folder).unwrap_or(file);
        hover::code(&format!("{}:{line}", name.display()))
    }

    fn name_at(&self, offset: usize) -> Option<&Occurrence> {
        self.index().at(&self.text.path, offset)
    }
}
