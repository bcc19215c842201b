//! A cache server on loopback, which a test can make misbehave.

use std::collections::BTreeMap;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::Arc;
use std::thread;

use parking_lot::{Mutex, MutexGuard};

pub(crate) struct Server {
    pub(crate) url: String,
    state: Arc<Mutex<State>>,
}

#[derive(Default)]
pub(crate) struct State {
    /// The content of each path.
    pub(crate) files: BTreeMap<String, Vec<u8>>,
    pub(crate) requests: Vec<Request>,
}

#[derive(Clone)]
pub(crate) struct Request {
    pub(crate) method: String,
    pub(crate) target: String,
    pub(crate) headers: Vec<String>,
}

impl Server {
    pub(crate) fn working() -> Self {
        Self::answering(|_| false, |_| Ok(()))
    }

    /// Leaves the `chosen` requests to `answer`, and then hangs up.
    pub(crate) fn answering(
        chosen: fn(&Request) -> bool,
        answer: impl Fn(&mut TcpStream) -> io::Result<()> + Copy + Send + 'static,
    ) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let url = format!("http://{}", listener.local_addr().unwrap());
        let server = Self { url, state: Arc::default() };
        let state = Arc::clone(&server.state);
        thread::spawn(move || {
            for peer in listener.incoming() {
                let (mut peer, state) = (BufReader::new(peer.unwrap()), Arc::clone(&state));
                thread::spawn(move || {
                    while let Some((request, payload)) = read(&mut peer) {
                        state.lock().requests.push(request.clone());
                        if chosen(&request) {
                            return answer(peer.get_mut());
                        }
                        let reply = state.lock().serve(request, payload);
                        peer.get_mut().write_all(&reply)?;
                    }
                    Ok(())
                });
            }
        });
        server
    }

    pub(crate) fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock()
    }

    /// The requests since the last call, like `GET ac`.
    pub(crate) fn take_requests(&self) -> Vec<String> {
        let brief =
            |it: Request| format!("{} {}", it.method, it.target.rsplit('/').nth(1).unwrap());
        self.state().requests.drain(..).map(brief).collect()
    }
}

impl State {
    fn serve(&mut self, request: Request, payload: Vec<u8>) -> Vec<u8> {
        match (&*request.method, self.files.get(&request.target)) {
            ("PUT", _) => {
                self.files.insert(request.target, payload);
                reply(201, b"")
            }
            (_, None) => reply(404, b""),
            ("HEAD", Some(_)) => reply(200, b""),
            (_, Some(content)) => reply(200, content),
        }
    }

    /// The files in the section `ac` or `cas`.
    pub(crate) fn section(&mut self, name: &str) -> impl Iterator<Item = &mut Vec<u8>> {
        let start = format!("/{name}/");
        self.files.iter_mut().filter(move |(path, _)| path.starts_with(&start)).map(|it| it.1)
    }
}

pub(crate) fn reply(status: u16, content: &[u8]) -> Vec<u8> {
    let head = format!("HTTP/1.1 {status} Any\r\nContent-Length: {}\r\n\r\n", content.len());
    [head.as_bytes(), content].concat()
}

fn read(peer: &mut BufReader<TcpStream>) -> Option<(Request, Vec<u8>)> {
    let mut lines = peer.lines().map_while(Result::ok).take_while(|it| !it.is_empty());
    let first = lines.next()?;
    let headers: Vec<_> = lines.collect();
    let length = headers.iter().find_map(|it| it.strip_prefix("Content-Length: "));
    let mut payload = vec![0; length.map_or(0, |it| it.parse().unwrap())];
    peer.read_exact(&mut payload).ok()?;
    let mut words = first.split(' ').map(str::to_owned);
    Some((Request { method: words.next()?, target: words.next()?, headers }, payload))
}
