//! Answers a build's questions from standard input.

use std::io::{self, BufRead, Read};
use std::sync::Arc;

use rant_bridge::JavaInputHandler;
use rant_engine::{At, Result};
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
        Ok(String::from_utf8_lossy(&line).lines().next().map(str::to_owned))
    }

    fn read_secret(&self) -> Result<Option<String>> {
        rant_platform::terminal::without_echo(|| self.read_line()).at(SOURCE)?
    }

    fn read_all(&self) -> Result<String> {
        let mut rest = Vec::new();
        self.0.asking(|| io::stdin().read_to_end(&mut rest)).at(SOURCE)?;
        Ok(String::from_utf8_lossy(&rest).into_owned())
    }
}
