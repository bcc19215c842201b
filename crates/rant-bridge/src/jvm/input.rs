//! Questions for the user, in both directions. It mirrors `Input.java`.

use std::sync::OnceLock;

use rant_engine::{Context, Result, bail};
use rant_types::input::{Input, InputHandler, Question};

use super::listener::{self, Job};
use super::{Output, Wire, call_printing, wire};

/// An `InputHandler` class that the command line names. It is made at the first question.
pub struct JavaInputHandler {
    class: String,
    handle: OnceLock<Result<usize>>,
    output: Output,
    keyboard: Box<dyn InputHandler>,
}

impl JavaInputHandler {
    /// A handler of a class on Ant's class path. An `<input>` that names another kind of handler
    /// reads from `keyboard`.
    pub fn new(class: &str, output: Output, keyboard: Box<dyn InputHandler>) -> Self {
        Self { class: class.to_owned(), handle: OnceLock::new(), output, keyboard }
    }
}

impl InputHandler for JavaInputHandler {
    fn answer(&self, question: &Question, build: &Context) -> Result<Option<String>> {
        let create = || listener::create(&self.class, Job::InputHandler, build);
        let handle = self.handle.get_or_init(create).clone()?;
        let choices = Wire::from_iter(&question.choices);
        let question = wire![handle, &question.message, choices, question.default.as_ref()];
        Ok(Some(call_printing("input", question, Some(&self.output), build)?.text().to_owned()))
    }

    fn read_line(&self) -> Result<Option<String>> {
        self.keyboard.read_line()
    }

    fn read_secret(&self) -> Result<Option<String>> {
        self.keyboard.read_secret()
    }

    fn read_all(&self) -> Result<String> {
        self.keyboard.read_all()
    }
}

/// Puts the question of a Java task to the build's handler.
pub(super) fn ask_user(question: &Wire, build: &Context) -> Result<String> {
    let question = Question {
        message: question.at(0).text().to_owned(),
        choices: question.at(1).texts().collect(),
        default: question.at(2).given().map(|it| it.text().to_owned()),
    };
    let handler = Input::handler(build)?;
    if let Some(answer) = handler.answer(&question, build)? {
        return Ok(answer);
    }
    loop {
        build.warn(&question);
        match handler.read_line()? {
            Some(answer) if question.accepts(&answer) => return Ok(answer),
            Some(_) => {}
            None => bail!("unexpected end of stream while reading input"),
        }
    }
}

/// The next line for Java's `System.in`. It has none if nobody can be asked.
pub(super) fn next_line(build: &Context) -> Result<Option<String>> {
    Input::handler(build).map_or(Ok(None), |handler| handler.read_line())
}
