//! Asks about small builds, and checks the answers and that nothing happened.

mod check;
mod dry_run;
mod explain;
mod outside;

use std::fs;
use std::path::PathBuf;

use rant_check::{Action, Inquiry, Plan};
use rant_engine::Engine;
use tempfile::TempDir;

/// A folder with a `build.xml`.
struct Project(TempDir);

impl Project {
    fn new(content: &str) -> Self {
        Self(TempDir::new().expect("a folder")).with_buildfile("build.xml", content)
    }

    fn with_buildfile(self, name: &str, content: &str) -> Self {
        self.with(name, &format!("<project xmlns:if='ant:if' default='all'>\n{content}</project>"))
    }

    fn with(self, name: &str, content: &str) -> Self {
        let file = self.0.path().join(name);
        fs::create_dir_all(file.parent().expect("a parent")).expect("a folder");
        fs::write(file, content).expect("a file");
        self
    }

    fn file(&self) -> PathBuf {
        self.0.path().join("build.xml")
    }

    fn dry_run(&self) -> Plan {
        inquiry().dry_run(&self.file(), &[])
    }
}

fn inquiry() -> Inquiry {
    let mut registry = rant_tasks::registry();
    rant_bridge::register(&mut registry);
    Inquiry::new(rant_bridge::install(Engine::new(registry)))
}

/// Each step that is in doubt, as `step <- withheld task`.
fn doubts(plan: &Plan) -> Vec<String> {
    let name = |action: &Action| match action {
        Action::Target { name, .. } => name.clone(),
        Action::Task { element, .. } => element.name.clone(),
    };
    let steps = plan.steps.iter();
    steps
        .filter_map(|it| Some(format!("{} <- {}", name(&it.action), it.doubt.as_ref()?.task)))
        .collect()
}
