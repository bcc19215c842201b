//! Sends requests.

use std::io::{BufReader, Write};
use std::sync::Arc;
use std::time::Instant;

use crate::connection::{Connection, Pool, Server, Stream};
use crate::head::Head;
use crate::socket::Socket;
use crate::tls::Tls;
use crate::{Body, Error, Headers, Proxy, ProxyKind, Request, Settings, socks, url};

/// Sends requests, from any thread, and reuses its connections. Making one costs nothing.
pub struct Client {
    settings: Settings,
    tls: Tls,
    idle: Arc<Pool>,
}

/// The answer to a [`Request`].
#[non_exhaustive]
pub struct Response {
    /// The HTTP status.
    pub status: u16,
    /// The headers.
    pub headers: Headers,
    /// The length of the content, if the server announces it.
    pub length: Option<u64>,
    /// The content.
    pub body: Body,
}

impl Client {
    /// A client with these settings.
    pub fn new(settings: Settings) -> Self {
        Self { settings, tls: Tls::default(), idle: Arc::default() }
    }

    /// What it was made with.
    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    /// Asks. Any status is an answer, and a redirect is not followed. If the connection drops
    /// before the answer, a request that is safe to repeat is sent once more.
    pub fn send(&self, request: &Request<'_>) -> Result<Response, Error> {
        let server = Server::of(request.url)?;
        let head = self.head(request, &server)?;
        let connect = || self.connect(&server, request.deadline);
        let exchange = |connection| self.exchange(request, &head, connection);
        if !request.is_repeatable() {
            // The server may have closed an idle connection, and there would be no second try.
            return exchange(connect()?);
        }
        match self.idle.take(&server, request.deadline).map_or_else(connect, Ok).and_then(exchange)
        {
            Err(error) if error.is_dropped_connection() => exchange(connect()?),
            result => result,
        }
    }

    /// Opens a TCP connection, through the proxy if there is one, and closes it again.
    pub fn probe(&self, host: &str, port: u16) -> Result<(), Error> {
        self.open_socket(host, port, None).map(drop)
    }

    /// The proxy that takes requests for `server` in its place. Few open a tunnel for plain HTTP.
    fn relay(&self, server: &Server) -> Option<&Proxy> {
        self.settings.proxy.as_ref().filter(|it| it.kind == ProxyKind::Http && !server.is_secure)
    }

    fn head(&self, request: &Request<'_>, server: &Server) -> Result<String, Error> {
        let mut target = url::request_target(request.url);
        let mut defaults =
            vec![("Host".to_owned(), server.authority()), ("Accept".to_owned(), "*/*".to_owned())];
        if let Some(proxy) = self.relay(server) {
            target = format!("http://{}{target}", server.authority());
            defaults.extend(proxy_login(proxy));
        }
        request.head(&target, &defaults)
    }

    fn exchange(
        &self,
        request: &Request<'_>,
        head: &str,
        mut connection: Connection,
    ) -> Result<Response, Error> {
        let head = match request.write(head, connection.stream.get_mut()).map_err(Error::from) {
            Ok(()) => Head::read(&mut connection.stream)?,
            // A server that refuses a payload may answer and hang up before it has read it.
            Err(error) if error.is_dropped_connection() => Head {
                keeps_alive: false,
                ..Head::read(&mut connection.stream).map_err(|_| error)?
            },
            Err(error) => return Err(error),
        };
        let body = Body::new(request.method, &head, connection, &self.idle);
        Ok(Response { status: head.status, length: head.length(), headers: head.headers, body })
    }

    fn connect(&self, server: &Server, deadline: Option<Instant>) -> Result<Connection, Error> {
        let socket = match self.relay(server) {
            Some(proxy) => Socket::connect(&proxy.host, proxy.port, &self.settings, deadline)?,
            None => self.open_socket(&server.host, server.port, deadline)?,
        };
        let stream = if server.is_secure {
            Stream::Secure(Box::new(self.tls.start(socket, &server.host, &self.settings.trust)?))
        } else {
            Stream::Plain(socket)
        };
        Ok(Connection { server: server.clone(), stream: BufReader::new(stream) })
    }

    /// A socket whose bytes reach `host` unchanged.
    fn open_socket(
        &self,
        host: &str,
        port: u16,
        deadline: Option<Instant>,
    ) -> Result<Socket, Error> {
        let Some(proxy) = &self.settings.proxy else {
            return Socket::connect(host, port, &self.settings, deadline);
        };
        let mut socket = Socket::connect(&proxy.host, proxy.port, &self.settings, deadline)?;
        let login = proxy.credentials.as_ref();
        match proxy.kind {
            ProxyKind::Http => open_tunnel(&mut socket, &format!("{host}:{port}"), proxy),
            ProxyKind::Socks4 => socks::connect_v4(&mut socket, host, port, login),
            ProxyKind::Socks5 => socks::connect_v5(&mut socket, host, port, login),
        }?;
        Ok(socket)
    }
}

fn open_tunnel(socket: &mut Socket, target: &str, proxy: &Proxy) -> Result<(), Error> {
    let mut request = Request::new("CONNECT", target);
    request.headers.extend(proxy_login(proxy));
    let head = request.head(target, &[("Host".to_owned(), target.to_owned())])?;
    socket.write_all(format!("{head}\r\n").as_bytes())?;
    // A larger buffer could swallow the first bytes from the tunnel.
    match Head::read(BufReader::with_capacity(1, socket))? {
        Head { status: 200..300, .. } => Ok(()),
        Head { status_line, .. } => Err(Error::Tunnel(status_line)),
    }
}

fn proxy_login(proxy: &Proxy) -> Option<(String, String)> {
    Some(("Proxy-Authorization".to_owned(), proxy.credentials.as_ref()?.basic()))
}
