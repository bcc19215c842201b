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

    #[cfg(unix)]
    fn read_secret(&self) -> Result<Option<String>> {
        use rustix::termios::{LocalModes, OptionalActions, tcgetattr, tcsetattr};

        let Ok(usual) = tcgetattr(io::stdin()) else { return self.read_line() };
        let apply = |modes| tcsetattr(io::stdin(), OptionalActions::Now, modes);
        let mut hidden = usual.clone();
        hidden.local_modes.remove(LocalModes::ECHO);
        hidden.local_modes.insert(LocalModes::ECHONL);
        apply(&hidden).map_err(io::Error::from).at(SOURCE)?;
        let secret = self.read_line();
        apply(&usual).map_err(io::Error::from).at(SOURCE)?;
        secret
    }

    fn read_all(&self) -> Result<String> {
        let mut rest = Vec::new();
        self.0.asking(|| io::stdin().read_to_end(&mut rest)).at(SOURCE)?;
        Ok(String::from_utf8_lossy(&rest).into_owned())
    }
}
