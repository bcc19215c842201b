//! Sockets that only their user can open. Without Unix sockets, each attempt is `Unsupported`.

use std::io::{self, Read, Write};
use std::net::Shutdown;

pub use system::*;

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
    use std::fs::{self, DirBuilder, Permissions};
    use std::io;
    use std::os::fd::{AsFd, OwnedFd};
    use std::os::unix::fs::{DirBuilderExt, MetadataExt, PermissionsExt};
    pub use std::os::unix::net::{UnixListener as Listener, UnixStream as Socket};
    use std::path::Path;
    use std::process::Stdio;

    /// Makes a folder that only this user may enter, or fails if it is there and is not one.
    pub fn private_folder(folder: &Path) -> io::Result<()> {
        DirBuilder::new().recursive(true).mode(0o700).create(folder)?;
        let found = fs::symlink_metadata(folder)?;
        if found.uid() != rustix::process::geteuid().as_raw() || found.mode() & 0o077 != 0 {
            return Err(io::Error::other(format!("{} is open to other users", folder.display())));
        }
        Ok(())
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

    /// Takes up what the parent made with [`listen`], and leaves the parent's terminal, whose
    /// signals are not meant for a server.
    pub fn take_over() -> io::Result<Listener> {
        let _ = rustix::process::setsid();
        Ok(io::stdin().as_fd().try_clone_to_owned()?.into())
    }
}

#[cfg(not(unix))]
#[expect(missing_docs, reason = "as on Unix")]
mod system {
    use std::io::{self, ErrorKind::Unsupported};
    // None is ever made: these only lend their methods.
    pub use std::net::{TcpListener as Listener, TcpStream as Socket};
    use std::path::Path;
    use std::process::Stdio;

    pub fn private_folder(_: &Path) -> io::Result<()> {
        Err(Unsupported.into())
    }

    pub fn connect(_: &Path) -> io::Result<Socket> {
        Err(Unsupported.into())
    }

    pub fn listen(_: &Path) -> io::Result<Stdio> {
        Err(Unsupported.into())
    }

    pub fn take_over() -> io::Result<Listener> {
        Err(Unsupported.into())
    }
}
