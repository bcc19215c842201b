//! A two-way channel to a program that is about to start.

use std::io::{self, Read, Write};
use std::process::Command;

/// Gives the program a socket as its standard input, and says so with the argument `socket`. That
/// needs no name, port or recent Java, and nothing prints there.
#[cfg(unix)]
pub fn attach(command: &mut Command) -> io::Result<(impl Read + use<>, impl Write + use<>)> {
    let (ours, theirs) = std::os::unix::net::UnixStream::pair()?;
    command.arg("socket").stdin(std::os::fd::OwnedFd::from(theirs));
    crate::socket::split(ours)
}

/// Gives the program a pipe for each direction, and says so with the argument `pipes`.
#[cfg(not(unix))]
pub fn attach(command: &mut Command) -> io::Result<(impl Read + use<>, impl Write + use<>)> {
    let ((source, output), (input, sink)) = (io::pipe()?, io::pipe()?);
    command.arg("pipes").stdin(input).stdout(output);
    Ok((source, sink))
}
