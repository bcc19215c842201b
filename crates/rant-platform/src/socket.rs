//! Sockets that only their user can open.

use std::io::{self, Read, Write};
use std::net::Shutdown;

#[cfg(unix)]
pub use system::*;

#[cfg(windows)]
pub use crate::windows::socket::*;

/// The two directions of a socket. Dropping the second closes that direction, as with a pipe.
pub fn split(socket: Socket) -> io::Result<(impl Read, impl Write)> {
    Ok((socket.try_clone()?, Sender(socket)))
}

struct Sender(Socket);

impl Write for Sender {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Drop for Sender {
    fn drop(&mut self) {
        // It fails only if the other side has closed first.
        let _ = self.0.shutdown(Shutdown::Write);
    }
}

#[cfg(unix)]
mod system {
    use std::fs::{self, DirBuilder, File, Permissions};
    use std::io;
    use std::os::fd::{AsFd, OwnedFd};
    use std::os::unix::fs::{DirBuilderExt, MetadataExt, PermissionsExt};
    pub use std::os::unix::net::{UnixListener as Listener, UnixStream as Socket};
    use std::path::Path;
    use std::process::{Command, Stdio};

    /// Makes a folder that only this user may enter, or fails if it is there and is not one.
    pub fn private_folder(folder: &Path) -> io::Result<()> {
        DirBuilder::new().recursive(true).mode(0o700).create(folder)?;
        let found = fs::symlink_metadata(folder)?;
        if found.uid() != rustix::process::geteuid().as_raw() || found.mode() & 0o077 != 0 {
            return Err(io::Error::other(format!("{} is open to other users", folder.display())));
        }
        Ok(())
    }

    /// Waits until no other process holds the result for `folder`.
    pub fn lock_folder(folder: &Path) -> io::Result<File> {
        let file = File::open(folder)?;
        file.lock().map(|()| file)
    }

    /// Connects to whoever listens at `path`.
    pub fn connect(path: &Path) -> io::Result<Socket> {
        Socket::connect(path)
    }

    /// Listens at `path`, for the program that gets the result as its standard input.
    pub fn listen(path: &Path) -> io::Result<Stdio> {
        let listener = Listener::bind(path)?;
        fs::set_permissions(path, Permissions::from_mode(0o600))?;
        Ok(OwnedFd::from(listener).into())
    }

    /// Does for a server what it cannot do itself in [`take_over`], which here is nothing.
    pub fn prepare_server(_: &mut Command) {}

    /// Takes up what the parent made with [`listen`], and leaves the parent's terminal, whose
    /// signals are not meant for a server.
    pub fn take_over() -> io::Result<Listener> {
        let _ = rustix::process::setsid();
        Ok(io::stdin().as_fd().try_clone_to_owned()?.into())
    }
}
