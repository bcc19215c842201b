//! Just enough tasks to write a build.

use std::sync::Arc;

use parking_lot::Mutex;
use proptest::prelude::ProptestConfig;
use proptest::test_runner::RngSeed;
use rant_engine::*;

/// Logs or sets or declares or calls, as its attributes say, then runs its body in a new scope.
#[derive(Element)]
struct Step {
    /// A text to log.
    say: Option<String>,
    /// A property to set to `value`.
    set: Option<String>,
    /// The value.
    #[element(default = "")]
    value: String,
    /// A property to make local.
    local: Option<String>,
    /// A target to run in a child build.
    call: Option<String>,
    /// More steps.
    #[element(body)]
    body: Body,
}

impl Task for Step {
    fn run(&self, build: &Context) -> Result<()> {
        self.say.iter().for_each(|text| build.info(text));
        self.local.iter().for_each(|name| build.declare_local(name));
        self.set.iter().try_for_each(|name| build.set_property(name, &self.value))?;
        if let Some((target, file)) = self.call.clone().zip(build.project().file()) {
            let child = build.child(Inherit::All)?;
            child.load(file)?;
            child.targets().run_as_child(&[target])?;
        }
        self.body.run(&build.scoped())
    }
}

/// Defines the macro `<again>`.
#[derive(Element)]
struct Define {
    #[element(flatten)]
    template: Arc<Macro>,
}

impl Task for Define {
    fn run(&self, build: &Context) -> Result<()> {
        build
            .definitions()
            .define("again", Definition::dynamic(self.template.clone(), Usage::Task));
        Ok(())
    }
}

#[derive(Default)]
struct Said(Mutex<Vec<String>>);

impl Listener for Said {
    fn on(&self, event: Event<'_>, _: &Context) {
        if let Event::Message(_, text) = event {
            self.0.lock().push(text.to_owned());
        }
    }

    fn level(&self) -> Level {
        Level::Info
    }
}

pub(crate) fn project() -> Context {
    let mut registry = Registry::default();
    registry.task::<Step>("step");
    registry.task::<Define>("define");
    Engine::new(registry).start()
}

/// Runs the target `main` of a buildfile with this content, and returns what it said.
pub(crate) fn run(content: &str) -> Result<Vec<String>> {
    let folder = tempfile::tempdir().at("a temporary folder")?;
    let file = folder.path().join("build.xml");
    std::fs::write(&file, format!("<project default='main'>{content}</project>")).at(&file)?;
    let (build, said) = (project(), Arc::new(Said::default()));
    build.project().add_listener(said.clone());
    build.run(&file, &[])?;
    Ok(said.0.lock().clone())
}

pub(crate) fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    }
}
