//! The open files, the build to which each belongs, and the latest analysis of each build.

use std::collections::{BTreeMap, HashMap};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::analysis::Analysis;
use crate::discovery;
use crate::features::{Build, View};
use crate::settings::Settings;
use crate::text::{Text, USUAL_NAME};
use crate::worker::Worker;

/// How many buildfiles are analysed to find one that imports or calls a file.
const MOST_CANDIDATES: usize = 6;

/// Whether an analysis of an earlier version of the text will do.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Age {
    Current,
    Any,
}

#[derive(Default)]
pub(crate) struct Workspace {
    pub(crate) folders: Vec<PathBuf>,
    pub(crate) worker: Worker,
    settings: Settings,
    open: BTreeMap<PathBuf, Arc<Text>>,
    /// For each open file, the buildfile as a part of whose build it is analysed.
    owners: HashMap<PathBuf, PathBuf>,
    builds: HashMap<PathBuf, Analysed>,
    discovered: Option<Vec<Arc<Text>>>,
}

struct Analysed {
    outcome: Result<Arc<Build>, String>,
    is_stale: bool,
}

impl Workspace {
    pub(crate) fn text(&self, file: &Path) -> Option<&Arc<Text>> {
        self.open.get(file)
    }

    pub(crate) fn open_files(&self) -> Vec<Arc<Text>> {
        self.open.values().cloned().collect()
    }

    pub(crate) fn edit(&mut self, text: Arc<Text>) {
        self.outdate_users_of(&text.path);
        self.open.insert(text.path.clone(), text);
    }

    pub(crate) fn close(&mut self, file: &Path) {
        self.outdate_users_of(file);
        self.open.remove(file);
        self.owners.remove(file);
    }

    pub(crate) fn configure(&mut self, settings: Settings) {
        if settings != self.settings {
            self.settings = settings;
            self.note_change_on_disk();
        }
    }

    pub(crate) fn note_change_on_disk(&mut self) {
        self.builds.values_mut().for_each(|it| it.is_stale = true);
        self.owners.clear();
        self.discovered = None;
    }

    fn outdate_users_of(&mut self, file: &Path) {
        for (main, build) in &mut self.builds {
            build.is_stale |=
                main == file || build.outcome.as_ref().is_ok_and(|it| it.analysis.covers(file));
        }
    }

    /// Frees the builds that no open file belongs to.
    pub(crate) fn forget_unused(&mut self) {
        self.builds.retain(|main, _| self.owners.values().any(|it| it == main));
    }

    /// The buildfiles of the workspace and the open ones, each in its latest text.
    pub(crate) fn buildfiles(&mut self) -> Vec<Arc<Text>> {
        let saved = self.discovered.get_or_insert_with(|| discovery::buildfiles_in(&self.folders));
        let closed = saved.iter().filter(|it| !self.open.contains_key(&it.path));
        self.open.values().filter(|it| it.is_buildfile()).chain(closed).cloned().collect()
    }

    /// An open file with its build. `None` if it is no part of any.
    pub(crate) fn view(&mut self, file: &Path, age: Age) -> Result<Option<View>, String> {
        let Some(text) = self.open.get(file).cloned() else { return Ok(None) };
        if let Some(owner) = self.owners.get(file).cloned() {
            let build = self.build(&owner, age)?;
            if build.analysis.covers(file) && (owner != file || text.is_buildfile()) {
                return Ok(Some(View { text, build }));
            }
            self.owners.remove(file);
        }
        let Some(owner) = self.find_owner(&text) else { return Ok(None) };
        self.owners.insert(file.to_owned(), owner.clone());
        Ok(Some(View { text, build: self.build(&owner, age)? }))
    }

    fn find_owner(&mut self, text: &Text) -> Option<PathBuf> {
        let file = &text.path;
        if !text.is_buildfile() {
            // A property file, or an import that is too empty to tell, counts for a build at hand.
            let covers =
                |it: &Analysed| it.outcome.as_ref().is_ok_and(|it| it.analysis.covers(file));
            return self
                .builds
                .iter()
                .filter(|(main, it)| *main != file && covers(it))
                .map(|(main, _)| main.clone())
                .min();
        }
        // A `build.xml` is meant to be run, unless it has faults that its caller makes up for.
        let mut tolerable = usize::MAX;
        if file.ends_with(USUAL_NAME) {
            tolerable = self.build(file, Age::Current).map_or(0, |it| it.analysis.errors_in(file));
        }
        let candidates = if tolerable == 0 { Vec::new() } else { self.possible_users_of(file) };
        let user = candidates.into_iter().take(MOST_CANDIDATES).find(|candidate| {
            let build = self.build(candidate, Age::Current);
            build
                .is_ok_and(|it| it.analysis.covers(file) && it.analysis.errors_in(file) < tolerable)
        });
        Some(user.unwrap_or_else(|| file.clone()))
    }

    /// The buildfiles that may import or call `file`, the likeliest first.
    fn possible_users_of(&mut self, file: &Path) -> Vec<PathBuf> {
        let is_in_reach = |dir: &&Path| self.folders.iter().any(|it| dir.starts_with(it));
        // Two folders up is as far as a file outside the workspace is followed.
        let above = file
            .ancestors()
            .skip(1)
            .enumerate()
            .take_while(|(up, dir)| *up <= 2 || is_in_reach(dir));
        let mut found: Vec<PathBuf> =
            above.map(|(_, dir)| dir.join(USUAL_NAME)).filter(|it| it.is_file()).collect();
        if !file.ends_with(USUAL_NAME) {
            let name = file.file_name().unwrap_or_default().to_string_lossy();
            let mut naming = self.buildfiles();
            naming.retain(|it| it.as_str().contains(&*name) && !found.contains(&it.path));
            naming.sort_by_key(|it| !it.path.ends_with(USUAL_NAME));
            found.extend(naming.iter().map(|it| it.path.clone()));
        }
        found.retain(|it| it != file);
        found
    }

    fn build(&mut self, main: &Path, age: Age) -> Result<Arc<Build>, String> {
        if let Some(known) = self.builds.get(main).filter(|it| age == Age::Any || !it.is_stale) {
            return known.outcome.clone();
        }
        let unsaved =
            self.open.iter().map(|(path, text)| (path.clone(), Arc::clone(&text.source))).collect();
        let (file, settings) = (main.to_owned(), self.settings.clone());
        let outcome =
            self.worker.run(move || Arc::new(Build::new(Analysis::run(&file, unsaved, &settings))));
        self.builds.insert(main.to_owned(), Analysed { outcome: outcome.clone(), is_stale: false });
        outcome
    }
}
