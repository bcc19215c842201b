//! A two-way channel to a program that is about to start.

use std::io::{self, PipeReader, PipeWriter, Read, Write};
use std::path::PathBuf;
use std::process::Command;

/// A pipe for each direction, beside a program's standard streams.
#[non_exhaustive]
pub struct Pipes {
    /// What the program writes.
    pub source: PipeReader,
    /// What the program reads.
    pub sink: PipeWriter,
    /// The file that the program opens to read.
    pub their_input: PathBuf,
    /// The file that the program opens to write.
    pub their_output: PathBuf,
}

/// Passes the program two pipes, if the system lets it open them by name. Drop the command once it
/// is started, since it holds the program's ends.
#[cfg(unix)]
#[expect(unsafe_code, reason = "only a child may make its own descriptors inheritable")]
pub fn pass_pipes(command: &mut Command) -> io::Result<Option<Pipes>> {
    use std::os::fd::{AsRawFd, OwnedFd};
    use std::os::unix::process::CommandExt;

    use rustix::io::{FdFlags, fcntl_setfd};

    let ((source, output), (input, sink)) = (io::pipe()?, io::pipe()?);
    let theirs = [OwnedFd::from(input), OwnedFd::from(output)];
    let [their_input, their_output] =
        theirs.each_ref().map(|end| PathBuf::from(format!("/dev/fd/{}", end.as_raw_fd())));
    if !their_input.exists() {
        return Ok(None);
    }
    let keep_open =
        move || theirs.iter().try_for_each(|end| Ok(fcntl_setfd(end, FdFlags::empty())?));
    // SAFETY: the closure only calls `fcntl`, which is safe between `fork` and `exec`.
    unsafe { command.pre_exec(keep_open) };
    Ok(Some(Pipes { source, sink, their_input, their_output }))
}

/// Here a program cannot open an inherited pipe by name.
#[cfg(not(unix))]
pub fn pass_pipes(_: &mut Command) -> io::Result<Option<Pipes>> {
    Ok(None)
}

/// Gives the program a socket as its standard input, and says so with the argument `socket`. That
/// needs no name, port or recent Java, and nothing prints there.
#[cfg(unix)]
#[deprecated = "it takes the program's standard streams; use `pass_pipes`"]
pub fn attach(command: &mut Command) -> io::Result<(impl Read + use<>, impl Write + use<>)> {
    let (ours, theirs) = std::os::unix::net::UnixStream::pair()?;
    command.arg("socket").stdin(std::os::fd::OwnedFd::from(theirs));
    crate::socket::split(ours)
}

/// Gives the program a pipe for each direction, and says so with the argument `pipes`.
#[cfg(not(unix))]
#[deprecated = "it takes the program's standard streams; use `pass_pipes`"]
pub fn attach(command: &mut Command) -> io::Result<(impl Read + use<>, impl Write + use<>)> {
    let ((source, output), (input, sink)) = (io::pipe()?, io::pipe()?);
    command.arg("pipes").stdin(input).stdout(output);
    Ok((source, sink))
}
