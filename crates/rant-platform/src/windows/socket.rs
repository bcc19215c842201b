//! A port on the loopback address in place of a Unix socket.
//!
//! Any user can connect to a port, or take one that is free. So the socket's file holds the port
//! and a secret for each side, and lies in the user's profile.
#![expect(missing_docs, reason = "as on Unix")]

use std::fs::{self, File};
use std::io::{self, ErrorKind, Read, Write};
pub use std::net::TcpStream as Socket;
use std::net::{Ipv4Addr, TcpListener};
use std::os::windows::io::{AsRawHandle, FromRawHandle};
use std::path::Path;
use std::process::{Command, Stdio};
use std::ptr::null_mut;
use std::time::{Duration, Instant};
use std::{env, thread};

use windows_sys::Win32::System::Console::{STD_INPUT_HANDLE, SetStdHandle};

use super::check;

/// How long a server may take to start, and to answer.
const PATIENCE: Duration = Duration::from_secs(10);

/// How long a stranger on the port can keep the server from the next client.
const TIME_TO_TELL_SECRET: Duration = Duration::from_secs(2);

const SECRET_LENGTH: usize = 16;

/// The client's secret, and the server's.
type Secrets = [[u8; SECRET_LENGTH]; 2];

pub struct Listener {
    port: TcpListener,
    secrets: Secrets,
}

impl Listener {
    pub fn incoming(&self) -> impl Iterator<Item = io::Result<Socket>> {
        let [theirs, ours] = &self.secrets;
        let admit = |mut client: &Socket| {
            expect(client, theirs, TIME_TO_TELL_SECRET).and_then(|()| client.write_all(ours))
        };
        self.port.incoming().filter(move |it| it.as_ref().is_ok_and(|it| admit(it).is_ok()))
    }
}

fn expect(mut socket: &Socket, secret: &[u8], patience: Duration) -> io::Result<()> {
    let mut told = [0; SECRET_LENGTH];
    socket.set_nodelay(true)?;
    socket.set_read_timeout(Some(patience))?;
    socket.read_exact(&mut told)?;
    socket.set_read_timeout(None)?;
    if told == secret { Ok(()) } else { Err(ErrorKind::ConnectionRefused.into()) }
}

pub fn private_folder(folder: &Path) -> io::Result<()> {
    fs::create_dir_all(folder)?;
    let real = folder.canonicalize()?;
    let own = ["LOCALAPPDATA", "USERPROFILE"].into_iter().filter_map(env::var_os);
    if own.flat_map(fs::canonicalize).any(|profile| real.starts_with(profile)) {
        return Ok(());
    }
    Err(io::Error::other(format!("{} is outside the user's profile", folder.display())))
}

pub fn lock_folder(folder: &Path) -> io::Result<File> {
    // A folder itself cannot be locked.
    let mut options = File::options();
    let file = options.write(true).create(true).open(folder.with_extension("lock"))?;
    file.lock().map(|()| file)
}

pub fn connect(path: &Path) -> io::Result<Socket> {
    let deadline = Instant::now() + PATIENCE;
    loop {
        // The file is empty until the server has started.
        if let Some((port, secrets)) = fs::read(path)?.split_first_chunk()
            && let ([ours, theirs], []) = secrets.as_chunks::<SECRET_LENGTH>()
        {
            let mut socket = Socket::connect((Ipv4Addr::LOCALHOST, u16::from_be_bytes(*port)))?;
            socket.write_all(ours)?;
            return expect(&socket, theirs, PATIENCE).map(|()| socket);
        }
        if Instant::now() > deadline {
            return Err(ErrorKind::TimedOut.into());
        }
        thread::sleep(Duration::from_millis(2));
    }
}

pub fn listen(path: &Path) -> io::Result<Stdio> {
    File::create_new(path).map(Stdio::from)
}

pub fn prepare_server(command: &mut Command) {
    super::processes::detach(command);
}

pub fn take_over() -> io::Result<Listener> {
    let input = io::stdin().as_raw_handle();
    if input.is_null() {
        return Err(ErrorKind::NotConnected.into());
    }
    // SAFETY: once the handle has ceased to be standard input, nothing else uses it.
    let mut file = unsafe {
        check(SetStdHandle(STD_INPUT_HANDLE, null_mut()))?;
        File::from_raw_handle(input)
    };
    let (port, mut secrets) = (TcpListener::bind((Ipv4Addr::LOCALHOST, 0))?, Secrets::default());
    getrandom::fill(secrets.as_flattened_mut()).map_err(|it| io::Error::other(it.to_string()))?;
    file.write_all(&[&port.local_addr()?.port().to_be_bytes(), secrets.as_flattened()].concat())?;
    Ok(Listener { port, secrets })
}
