//! Answers a build's questions from standard input.

use std::borrow::Cow;
use std::io::{self, BufRead, IsTerminal, Read};
use std::sync::Arc;

use rant_bridge::JavaInputHandler;
use rant_engine::{At, Result};
use rant_types::charset::native_text;
use rant_types::input::InputHandler;

use crate::args::Args;
use crate::console::Console;
use crate::logger::Streams;

const SOURCE: &str = "standard input";

/// The handler that the command line asks for.
pub(crate) fn handler(args: &Args, console: &Console) -> Arc<dyn InputHandler> {
    let keyboard = Keyboard(console.clone());
    match args.java.input_handler.as_deref() {
        None | Some("org.apache.tools.ant.input.DefaultInputHandler") => Arc::new(keyboard),
        Some(class) => {
            let output = Streams::standard(console).for_java();
            Arc::new(JavaInputHandler::new(class, output, Box::new(keyboard)))
        }
    }
}

struct Keyboard(Console);

impl InputHandler for Keyboard {
    fn read_line(&self) -> Result<Option<String>> {
        let mut line = Vec::new();
        self.0.asking(|| io::stdin().lock().read_until(b'\n', &mut line)).at(SOURCE)?;
        Ok(typed(&line).lines().next().map(str::to_owned))
    }

    fn read_secret(&self) -> Result<Option<String>> {
        rant_platform::terminal::without_echo(|| self.read_line()).at(SOURCE)?
    }

    fn read_all(&self) -> Result<String> {
        let mut rest = Vec::new();
        self.0.asking(|| io::stdin().read_to_end(&mut rest)).at(SOURCE)?;
        Ok(typed(&rest).into_owned())
    }
}

/// A console gives UTF-8, whatever its code page.
fn typed(bytes: &[u8]) -> Cow<'_, str> {
    if io::stdin().is_terminal() { String::from_utf8_lossy(bytes) } else { native_text(bytes) }
}
