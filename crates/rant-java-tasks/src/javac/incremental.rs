//! `<javac>` in an incremental build, where `rant_jvm` chooses the sources.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use rant_engine::{Context, Job, Result};
use rant_jvm::{CompileTask, Outcome, Process, Recompilation};
use rant_types::freshness::{self, Derivation};
use rant_types::resource::Resource;

use super::compiler::Compiler;
use super::invocation::Invocation;
use super::sources::Layout;
use super::{Javac, log_arguments};

struct Incremental<'a> {
    task: &'a Javac,
    layout: &'a Layout,
    compiler: &'a Compiler,
    selected: HashMap<&'a Path, &'a Derivation>,
    /// It has no sources.
    invocation: Invocation,
    options: Vec<String>,
}

impl Javac {
    pub(super) fn recompile(
        &self,
        mut run: Recompilation,
        mut selected: Vec<Derivation>,
        layout: &Layout,
        compiler: &Compiler,
        build: &Context,
    ) -> Result<()> {
        selected.retain(|it| !it.targets.is_empty());
        // Warnings about the options come with each compilation, as in Ant.
        let mut invocation = self.invocation(&[], layout, compiler, &build.muted())?;
        run.clean_class_path(&mut invocation.paths.class_path);
        let task = Incremental {
            task: self,
            layout,
            compiler,
            selected: selected.iter().filter_map(|it| Some((it.source.file()?, it))).collect(),
            options: invocation.options().0,
            invocation,
        };
        match run.run(&selected, &task, build)? {
            Outcome::Compiled => self.report_success(build),
            Outcome::Failed => self.report_errors(build),
            _ => Ok(()),
        }
    }
}

impl Incremental<'_> {
    /// A source that the task does not select has no class that it would write.
    fn derivations(&self, sources: &[PathBuf]) -> Vec<Derivation> {
        let derivation = |file: &PathBuf| match self.selected.get(file.as_path()) {
            Some(&selected) => selected.clone(),
            None => Derivation { source: Resource::from_file(file.clone()), targets: Vec::new() },
        };
        sources.iter().map(derivation).collect()
    }

    fn invocation(&self, sources: &[PathBuf]) -> Invocation {
        Invocation { sources: sources.to_vec(), ..self.invocation.clone() }
    }
}

impl CompileTask for Incremental<'_> {
    fn process(&self) -> Process<'_> {
        self.invocation.process()
    }

    fn options(&self) -> &[String] {
        &self.options
    }

    fn tolerates_errors(&self) -> bool {
        self.task.tolerates_errors()
    }

    fn announce(&self, sources: &[PathBuf], build: &Context) -> Result<()> {
        let due = self.derivations(sources);
        self.task.log_sources(&due, build);
        self.task.invocation(&[], self.layout, self.compiler, build)?;
        log_arguments(&self.invocation(sources), build);
        freshness::record_compilation(&due, build);
        Ok(())
    }

    fn compile(&self, sources: &[PathBuf], build: &Context) -> Result<bool> {
        self.invocation(sources).run(build)
    }

    fn complete(&self, sources: &[PathBuf], build: &Context) -> Result<Vec<PathBuf>> {
        self.task.complete(&self.derivations(sources), build)
    }
}
