//! The log of one test, and the elements that read it.

use std::sync::Arc;

use parking_lot::Mutex;
use rant_engine::{Context, Element, Event, Level, Listener, Result, bail};
use rant_platform::conventions::LINE_SEPARATOR;
use rant_types::collections::ResourceCollection;
use rant_types::conditions::Condition;
use rant_types::resource::Resource;

/// Keeps what a test and its child builds log.
#[derive(Default)]
pub(super) struct CapturedLog(Mutex<Vec<(Level, String)>>);

impl CapturedLog {
    /// The messages at `level` and above, each followed by `separator`.
    pub(super) fn text(&self, level: Level, separator: &str) -> String {
        let messages = self.0.lock();
        let wanted = messages.iter().filter(|(at, _)| *at <= level);
        wanted.flat_map(|(_, message)| [message, separator]).collect()
    }
}

impl Listener for CapturedLog {
    fn on(&self, event: Event<'_>, _: &Context) {
        if let Event::Message(level, message) = event {
            self.0.lock().push((level, message.to_owned()));
        }
    }
}

fn logged(level: Level, merge_lines: bool, build: &Context) -> Result<String> {
    let Some(log): Option<Arc<CapturedLog>> = build.project().listener() else {
        bail!("The log can be read only in a test that <antunit> runs.");
    };
    Ok(log.text(level, if merge_lines { "" } else { LINE_SEPARATOR }))
}

/// True when the test has logged a text.
#[derive(Element)]
pub(super) struct LogContains {
    /// The text.
    pub(super) text: String,
    /// The least important messages to read.
    #[element(default = "info")]
    level: Level,
    /// Whether messages are joined with no line break between them.
    #[element(default = true)]
    merge_lines: bool,
}

impl Condition for LogContains {
    fn holds(&self, build: &Context) -> Result<bool> {
        Ok(logged(self.level, self.merge_lines, build)?.contains(&self.text))
    }
}

/// What the test has logged, as a resource.
#[derive(Element)]
pub(super) struct LogContent {
    /// The least important messages to read.
    #[element(default = "warning")]
    level: Level,
    /// Whether messages are joined with no line break between them.
    #[element(default = true)]
    merge_lines: bool,
}

impl ResourceCollection for LogContent {
    fn resources(&self, build: &Context) -> Result<Vec<Resource>> {
        Ok(vec![Resource::from_text(logged(self.level, self.merge_lines, build)?)])
    }
}
