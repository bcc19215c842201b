//! Asking the user, as `<input>` does.

use std::fmt;
use std::sync::Arc;

use rant_engine::{Context, Result, bail};

/// What a build asks. It displays as Ant's prompt, with the choices and the default.
#[derive(Clone, Debug, Default)]
pub struct Question {
    /// The words of the prompt.
    pub message: String,
    /// The only answers that count, unless there are none.
    pub choices: Vec<String>,
    /// What an empty answer means.
    pub default: Option<String>,
}

impl Question {
    /// Whether an answer counts.
    pub fn accepts(&self, answer: &str) -> bool {
        self.choices.is_empty()
            || self.choices.iter().any(|choice| choice == answer)
            || answer.is_empty() && self.default.is_some()
    }
}

impl fmt::Display for Question {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)?;
        if self.choices.is_empty() {
            return self.default.iter().try_for_each(|default| write!(f, " [{default}]"));
        }
        let marked = |choice: &String| match &self.default {
            Some(default) if default == choice => format!("[{choice}]"),
            _ => choice.clone(),
        };
        write!(f, " ({})", self.choices.iter().map(marked).collect::<Vec<_>>().join(", "))
    }
}

/// Where answers come from. The task logs the prompt, and asks again after a wrong answer.
pub trait InputHandler: Send + Sync {
    /// The answer, if this handler puts questions in its own way.
    fn answer(&self, _question: &Question, _build: &Context) -> Result<Option<String>> {
        Ok(None)
    }

    /// The next line without its ending, or `None` when there is no more.
    fn read_line(&self) -> Result<Option<String>>;

    /// Like [`read_line`](Self::read_line), but a terminal does not show what is typed.
    fn read_secret(&self) -> Result<Option<String>> {
        self.read_line()
    }

    /// All the rest.
    fn read_all(&self) -> Result<String>;
}

/// The build's service that holds its [`InputHandler`]. By default nobody can be asked, as with
/// `-noinput`.
#[derive(Clone, Default)]
pub struct Input(Option<Arc<dyn InputHandler>>);

impl Input {
    /// The service to give to [`Engine::service`](rant_engine::Engine::service).
    pub fn new(handler: Arc<dyn InputHandler>) -> Self {
        Self(Some(handler))
    }

    /// The handler of a build.
    pub fn handler(build: &Context) -> Result<Arc<dyn InputHandler>> {
        match &build.service::<Self>().0 {
            Some(handler) => Ok(Arc::clone(handler)),
            None => bail!("Failed to read input from Console."),
        }
    }
}
