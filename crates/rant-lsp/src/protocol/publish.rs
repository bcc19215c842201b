//! Sends the diagnostics that have changed.

use std::collections::{BTreeMap, HashSet};
use std::path::PathBuf;
use std::sync::Arc;

use gen_lsp_types::{Diagnostic, PublishDiagnosticsParams};
use rant_check::Severity;

use super::{Server, convert};
use crate::features::View;
use crate::features::diagnostics::{self, Problem};
use crate::text::file_of;
use crate::workspace::Age;

type ByFile = BTreeMap<PathBuf, Vec<Diagnostic>>;

impl Server {
    pub(super) fn publish(&mut self) {
        let mut current = self.diagnose();
        let gone = self.published.keys().filter(|it| !current.contains_key(*it)).cloned();
        let gone: HashSet<PathBuf> = gone.collect();
        current.extend(gone.iter().map(|file| (file.clone(), Vec::new())));
        for (file, diagnostics) in current {
            let earlier = self.published.remove(&file);
            let uri = earlier.as_ref().filter(|_| gone.contains(&file)).map(|it| it.uri.clone());
            let Some(uri) = uri.or_else(|| self.uris.of(&file)) else { continue };
            let params = PublishDiagnosticsParams {
                uri,
                version: self.versions.get(&file).copied(),
                diagnostics,
            };
            if earlier.as_ref() != Some(&params) {
                self.notify("textDocument/publishDiagnostics", &params);
            }
            if !gone.contains(&file) {
                self.published.insert(file, params);
            }
        }
    }

    /// An open file gets the findings of its own build, and any other those of the first that has some.
    fn diagnose(&mut self) -> ByFile {
        let (mut all, mut by_build) = (ByFile::new(), Vec::<(_, ByFile)>::new());
        let mut open = self.workspace.open_files();
        // A property file belongs to a build only once that is analysed.
        open.sort_by_key(|it| !it.is_buildfile());
        for text in open {
            let found = self.workspace.view(&text.path, Age::Current).and_then(|view| {
                let Some(view) = view else { return Ok(None) };
                let known = by_build.iter().position(|(it, _)| Arc::ptr_eq(it, &view.build));
                if known.is_none() {
                    by_build.push((
                        Arc::clone(&view.build),
                        self.workspace.worker.run(move || by_file(&view))?,
                    ));
                }
                let (_, found) = &by_build[known.unwrap_or(by_build.len() - 1)];
                Ok(Some(found.get(&text.path).cloned().unwrap_or_default()))
            });
            let found = found.unwrap_or_else(|why| {
                let message = format!("This file could not be checked: {why}");
                let problem = Problem {
                    at: text.at(0..0),
                    severity: Some(Severity::Note),
                    message,
                    fix: None,
                };
                Some(vec![convert::diagnostic(&problem)])
            });
            all.extend(found.map(|found| (text.path.clone(), found)));
        }
        for (file, found) in by_build.into_iter().flat_map(|(_, found)| found) {
            all.entry(file).or_insert(found);
        }
        self.workspace.forget_unused();
        all
    }
}

fn by_file(view: &View) -> ByFile {
    let mut found = ByFile::new();
    for problem in diagnostics::problems(view) {
        if let Some(file) = file_of(&problem.at) {
            found.entry(file).or_default().push(convert::diagnostic(&problem));
        }
    }
    found
}
