//! The terminal that a person types at.

use std::{env, io};

/// Whether a terminal, if there is one, takes escape sequences.
pub fn takes_escapes() -> bool {
    #[cfg(windows)]
    let without_name = crate::windows::console::enable_escapes;
    #[cfg(not(windows))]
    let without_name = || false;
    env::var_os("TERM").map_or_else(without_name, |kind| kind != "dumb")
}

/// Runs `read` while the terminal does not show what is typed, where that can be arranged.
pub fn without_echo<T>(read: impl FnOnce() -> T) -> io::Result<T> {
    #[cfg(unix)]
    if let Ok(usual) = rustix::termios::tcgetattr(io::stdin()) {
        use rustix::termios::{LocalModes, OptionalActions, tcsetattr};

        let mut hidden = usual.clone();
        hidden.local_modes.remove(LocalModes::ECHO);
        hidden.local_modes.insert(LocalModes::ECHONL);
        tcsetattr(io::stdin(), OptionalActions::Now, &hidden)?;
        let secret = read();
        tcsetattr(io::stdin(), OptionalActions::Now, &usual)?;
        return Ok(secret);
    }
    #[cfg(windows)]
    return crate::windows::console::without_echo(read);
    #[cfg(not(windows))]
    Ok(read())
}
