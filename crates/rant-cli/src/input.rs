//! Answers a build's questions from standard input.

use std::io::{self, BufRead, Read};
use std::sync::Arc;

use rant_engine::{At, Result, bail};
use rant_types::input::InputHandler;

use crate::args::Args;
use crate::console::Console;

const SOURCE: &str = "standard input";

/// The handler that the command line asks for.
pub(crate) fn handler(args: &Args, console: &Console) -> Result<Arc<dyn InputHandler>> {
    match args.java.input_handler.as_deref() {
        None | Some("org.apache.tools.ant.input.DefaultInputHandler") => {
            Ok(Arc::new(Keyboard(console.clone())))
        }
        Some(class) => bail!(
            "The specified input handler class {class} could not be used because Class not found: {class}"
        ),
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
