//! What the checker has found out about one build, for one version of its files.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use rant_check::{Inquiry, Severity, Survey, Surveyed};
use rant_engine::{Editing, Engine};
use rant_jvm::{JavaOptions, SystemProperties};
use rant_xml::Source;

use crate::settings::Settings;
use crate::text::{file_of, is_in};

/// For each of: the top level, the default target, the child builds, and a file set under the cursor.
const TIME_LIMIT: Duration = Duration::from_secs(2);

pub(crate) struct Analysis {
    pub(crate) survey: Survey,
    /// That of the main buildfile.
    pub(crate) folder: PathBuf,
    /// The buildfiles and property files that it rests on.
    files: HashSet<PathBuf>,
}

impl Analysis {
    pub(crate) fn run(
        file: &Path,
        unsaved: HashMap<PathBuf, Arc<Source>>,
        settings: &Settings,
    ) -> Self {
        let mut registry = rant_tasks::registry();
        rant_bridge::register(&mut registry);
        // Java code could do anything, so none of it runs.
        let java =
            JavaOptions { native_only: true, lib: settings.lib.clone(), ..JavaOptions::default() };
        let engine = rant_bridge::install(Engine::new(registry))
            .system_properties(Arc::new(SystemProperties::new()))
            .service(java)
            .editing(Editing::new(unsaved, TIME_LIMIT));
        let inquiry = Inquiry::new(engine);
        for (name, value) in &settings.properties {
            inquiry.build().set_user_property(name, value.as_str());
        }
        let survey = inquiry.survey(file);

        let roots = survey.projects.iter().flat_map(|it| &it.roots).map(|it| &it.location);
        // An import that has no `<project>` yet is known only by its fault.
        let faulty = survey.report.findings.iter().filter_map(|it| it.fault.pointer());
        let files = (roots.chain(faulty).filter_map(file_of))
            .chain(survey.property_files.iter().map(|(file, _)| file.clone()))
            .chain([file.to_owned()])
            .collect();
        Self { survey, folder: file.parent().unwrap_or(file).to_owned(), files }
    }

    pub(crate) fn covers(&self, file: &Path) -> bool {
        self.files.contains(file)
    }

    pub(crate) fn errors_in(&self, file: &Path) -> usize {
        let errors = self.survey.report.findings.iter().filter(|it| it.severity == Severity::Error);
        errors.filter(|it| it.fault.pointer().is_some_and(|at| is_in(at, file))).count()
    }

    /// The first project that loads or imports `file`, or else the main one.
    pub(crate) fn project_of(&self, file: &Path) -> &Surveyed {
        let projects = &self.survey.projects;
        let has_file = |it: &&Surveyed| it.roots.iter().any(|root| is_in(&root.location, file));
        projects.iter().find(has_file).unwrap_or(&projects[0])
    }

    /// The projects that the task `call` of `caller` runs.
    pub(crate) fn called_by(&self, call: &rant_engine::Node, caller: &Surveyed) -> Vec<&Surveyed> {
        // By line, as the call may be from a later version of the text.
        let is_same = |it: &rant_engine::Node| {
            it.location.file() == call.location.file() && it.location.line() == call.location.line()
        };
        let files: Vec<_> = caller
            .calls
            .iter()
            .filter(|(it, _)| is_same(it))
            .flat_map(|(_, files)| files)
            .collect();
        let is_called =
            |it: &&Surveyed| files.iter().any(|file| it.build.project().file() == Some(file));
        self.survey.projects.iter().filter(is_called).collect()
    }
}

impl Drop for Analysis {
    /// A service may hold the build that holds it.
    fn drop(&mut self) {
        self.survey.projects.iter().take(1).for_each(|main| main.build.end_services());
    }
}
