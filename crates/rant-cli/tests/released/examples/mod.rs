//! The examples in the documentation of 0.1.0, each in a file as it was printed there.

mod greet;

use std::error::Error;
use std::fs;
use std::sync::Arc;

use parking_lot::Mutex;
use rant_engine::{Context, Element, Engine, Event, Level, Listener};

type Outcome = Result<(), Box<dyn Error>>;

#[test]
fn rant_xml_parses() -> Result<(), rant_xml::Error> {
    include!("xml.rs")
}

#[test]
fn rant_engine_runs_a_new_task() -> Outcome {
    include!("engine.rs")
}

#[test]
fn rant_check_finds_a_fault() -> Outcome {
    include!("check.rs")
}

include!("path_setting.rs");

#[test]
fn path_setting_declares_its_attributes_and_child() {
    let declaration = Classes::declaration();
    assert!(declaration.find_attribute("classpath").is_some());
    assert!(declaration.find_attribute("classpathref").is_some());
    assert!(declaration.find_child("classpath").is_some());
}

#[derive(Default)]
struct Messages(Mutex<Vec<String>>);

impl Listener for Messages {
    fn on(&self, event: Event<'_>, _: &Context) {
        if let Event::Message(Level::Info, text) = event {
            self.0.lock().push(text.to_owned());
        }
    }

    fn level(&self) -> Level {
        Level::Info
    }
}

#[test]
fn the_task_of_the_contributing_page_greets() -> Outcome {
    let mut registry = rant_tasks::registry();
    registry.task::<greet::Greet>("greet");
    let folder = tempfile::tempdir()?;
    let file = folder.path().join("build.xml");
    fs::write(&file, "<project><greet><fileset dir='.'/></greet></project>")?;

    let (build, messages) = (Engine::new(registry).start(), Arc::new(Messages::default()));
    build.project().add_listener(messages.clone());
    build.run(&file, &[])?;
    assert_eq!(*messages.0.lock(), ["Hello, build.xml"]);
    Ok(())
}
