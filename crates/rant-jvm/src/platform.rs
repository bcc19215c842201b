//! What differs between operating systems.

pub(crate) use system::*;

#[cfg(unix)]
mod system {
    use std::io::{self, Read, Write};
    use std::net::Shutdown;
    use std::os::fd::OwnedFd;
    use std::os::unix::net::UnixStream;
    use std::process::Command;

    /// The number of the user.
    pub(crate) fn user_id() -> Option<u32> {
        Some(rustix::process::geteuid().as_raw())
    }

    /// `os.version`, where that is the kernel's release.
    pub(crate) fn kernel_release() -> Option<String> {
        let release = || rustix::system::uname().release().to_string_lossy().into_owned();
        cfg!(target_os = "linux").then(release)
    }

    /// Gives the host a socket as its standard input. That needs no name, port or recent Java,
    /// and nothing prints there.
    pub(crate) fn attach_channel(
        command: &mut Command,
    ) -> io::Result<(impl Read + use<>, impl Write + use<>)> {
        let (ours, theirs) = UnixStream::pair()?;
        command.arg("socket").stdin(OwnedFd::from(theirs));
        Ok((ours.try_clone()?, Sender(ours)))
    }

    /// One direction of a socket. Dropping it closes that direction, as with a pipe.
    pub(crate) struct Sender(pub(crate) UnixStream);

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
}

#[cfg(not(unix))]
mod system {
    use std::io::{self, PipeReader, PipeWriter};
    use std::process::Command;

    pub(crate) fn user_id() -> Option<u32> {
        None
    }

    pub(crate) fn kernel_release() -> Option<String> {
        None
    }

    /// Gives the host a pipe for each direction. It keeps `System.out` away from them.
    pub(crate) fn attach_channel(command: &mut Command) -> io::Result<(PipeReader, PipeWriter)> {
        let ((source, output), (input, sink)) = (io::pipe()?, io::pipe()?);
        command.arg("pipes").stdin(input).stdout(output);
        Ok((source, sink))
    }
}
