//! The property chain, as a program that embeds the engine extends it.

use std::collections::HashMap;
use std::sync::Arc;

use parking_lot::Mutex;
use rant_engine::properties::*;
use rant_engine::{Context, Inherit, Result};

use crate::tiny::project;

/// Reads `%name%`.
struct Percent;

impl Expander for Percent {
    fn find(&self, text: &str) -> Option<usize> {
        text.find('%')
    }

    fn parse<'a>(&self, text: &'a str, _: &Context) -> Result<Option<Token<'a>>> {
        let name = text.strip_prefix('%').and_then(|rest| rest.split_once('%'));
        Ok(name.map(|(name, _)| Token::Name(name.into(), name.len() + 2)))
    }
}

/// Keeps the properties whose names start with `own.` outside the project.
#[derive(Default)]
struct Storage(Mutex<HashMap<String, Value>>);

impl Evaluator for Storage {
    fn evaluate(&self, name: &str, _: &Context) -> Result<Lookup> {
        Ok(self.0.lock().get(name).cloned().into())
    }
}

impl Setter for Storage {
    fn set(&self, name: &str, value: &Value, _: Assignment, _: &Context) -> Result<bool> {
        Ok(name
            .starts_with("own.")
            .then(|| self.0.lock().insert(name.into(), value.clone()))
            .is_some())
    }
}

#[test]
fn an_expander_adds_a_syntax_beside_the_usual_one() {
    let build = project();
    build.set_property("a", "1").unwrap();
    build.add_delegate(Delegate::Expander(Arc::new(Percent)));
    assert_eq!(build.expand("%a% ${a} %b% 5%").unwrap(), "1 1 %b% 5%");
}

#[test]
fn an_evaluator_and_a_setter_keep_properties_elsewhere() {
    let (build, storage) = (project(), Arc::new(Storage::default()));
    build.add_delegate(Delegate::Evaluator(storage.clone()));
    build.add_delegate(Delegate::Setter(storage));
    for value in ["first", "second"] {
        build.set_property("own.a", value).unwrap();
        build.set_property("a", value).unwrap();
    }
    assert_eq!(build.expand("${own.a} ${a}").unwrap(), "second first");
    assert_eq!(
        build.child(Inherit::All).unwrap().expand("${own.a} ${a}").unwrap(),
        "${own.a} first"
    );
}
