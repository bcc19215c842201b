//! Java's proxy properties, and the two ways through a proxy.

use base64::prelude::{BASE64_STANDARD, Engine};
use rant_engine::{Context, Error, Result};
use ureq::config::Config;
use ureq::http::{self, HeaderValue, Uri, header};
use ureq::unversioned::resolver::DefaultResolver;
use ureq::unversioned::transport::{
    Buffers, ConnectionDetails, Connector, NextTimeout, TcpConnector, Transport,
};
use ureq::{Agent, ProxyProtocol};

const THIS_MACHINE: [&str; 3] = ["localhost", "127.*", "[::1]"];

pub(super) struct Proxy {
    host: String,
    port: u16,
    credentials: Option<(String, String)>,
}

impl Proxy {
    /// The proxy that properties such as `https.proxyHost` choose for an address.
    pub(super) fn choose(uri: &Uri, build: &Context) -> Result<Option<Self>> {
        let scheme = uri.scheme_str().unwrap_or("http");
        let setting = |name: &str| -> Result<_> {
            Ok(build.property(&format!("{scheme}.proxy{name}"))?.map(|it| it.to_string()))
        };
        let Some(host) = setting("Host")?.filter(|host| !host.is_empty()) else { return Ok(None) };
        if is_exempt(uri.host().unwrap_or_default(), build)? {
            return Ok(None);
        }
        let port = setting("Port")?.and_then(|port| port.parse().ok());
        let port = port.unwrap_or(if scheme == "https" { 443 } else { 80 });
        Ok(Some(Self { host, port, credentials: setting("User")?.zip(setting("Password")?) }))
    }

    /// The way for HTTPS: the proxy passes the bytes on unread.
    pub(super) fn tunnel(&self) -> Result<ureq::Proxy> {
        let mut proxy = ureq::Proxy::builder(ProxyProtocol::Http).host(&self.host).port(self.port);
        if let Some((user, password)) = &self.credentials {
            proxy = proxy.username(user).password(password);
        }
        proxy.build().map_err(|_| self.invalid())
    }

    /// The way for plain HTTP, for which few proxies open a tunnel: `message` is readdressed to the
    /// proxy, and the agent that is returned asks it for the whole URL.
    pub(super) fn relay(&self, message: &mut http::Request<()>, config: Config) -> Result<Agent> {
        let uri = message.uri().clone();
        let port = uri.port().map(|port| format!(":{port}")).unwrap_or_default();
        let server = format!("{}{port}", uri.host().unwrap_or_default());
        let path = uri.path_and_query().map_or("/", |it| it.as_str());
        let to_proxy = Uri::builder().scheme("http").authority(self.address()).path_and_query(path);
        *message.uri_mut() = to_proxy.build().map_err(|_| self.invalid())?;

        let value = |text: &str| HeaderValue::from_str(text).map_err(|_| self.invalid());
        message.headers_mut().insert(header::HOST, value(&server)?);
        if let Some(credentials) = &self.credentials {
            message.headers_mut().insert(header::PROXY_AUTHORIZATION, value(&basic(credentials))?);
        }
        let connector = Connector::<()>::chain(TcpConnector::default(), Origin(server));
        Ok(Agent::with_parts(config, connector, DefaultResolver::default()))
    }

    fn address(&self) -> String {
        format!("{}:{}", self.host, self.port)
    }

    fn invalid(&self) -> Error {
        Error::new(format_args!("Invalid proxy {}", self.address()))
    }
}

/// A name and a password as the value of a header.
pub(super) fn basic((user, password): &(String, String)) -> String {
    format!("Basic {}", BASE64_STANDARD.encode(format!("{user}:{password}")))
}

/// Whether `server` is reached directly. Only an empty list sends this machine through the proxy.
fn is_exempt(server: &str, build: &Context) -> Result<bool> {
    let server = server.to_lowercase();
    let matches = |pattern: &str| match (pattern.strip_prefix('*'), pattern.strip_suffix('*')) {
        (Some(end), _) => server.ends_with(end),
        (_, Some(start)) => server.starts_with(start),
        _ => server == pattern,
    };
    let list = build.property("http.nonProxyHosts")?;
    let list = list.as_deref().unwrap_or("localhost").to_lowercase();
    Ok(!list.is_empty() && list.split('|').chain(THIS_MACHINE).any(matches))
}

/// The server to name in the first line of a request, where ureq writes only the path.
#[derive(Debug)]
struct Origin(String);

impl<T: Transport> Connector<T> for Origin {
    type Out = Relayed<T>;

    fn connect(
        &self,
        _: &ConnectionDetails<'_>,
        connection: Option<T>,
    ) -> Result<Option<Relayed<T>>, ureq::Error> {
        Ok(connection.map(|inner| Relayed { inner, origin: Some(format!("http://{}", self.0)) }))
    }
}

/// A connection for one request.
#[derive(Debug)]
struct Relayed<T> {
    inner: T,
    /// `None` once it is sent.
    origin: Option<String>,
}

impl<T: Transport> Transport for Relayed<T> {
    fn buffers(&mut self) -> &mut dyn Buffers {
        self.inner.buffers()
    }

    fn transmit_output(&mut self, amount: usize, timeout: NextTimeout) -> Result<(), ureq::Error> {
        let Some(origin) = self.origin.take() else {
            return self.inner.transmit_output(amount, timeout);
        };
        let head = self.buffers().output()[..amount].to_vec();
        let (method, rest) = head.split_at(head.iter().position(|&it| it == b'/').unwrap_or(0));
        let room = self.buffers().output().len();
        for part in [method, origin.as_bytes(), rest].concat().chunks(room) {
            self.buffers().output()[..part.len()].copy_from_slice(part);
            self.inner.transmit_output(part.len(), timeout)?;
        }
        Ok(())
    }

    fn await_input(&mut self, timeout: NextTimeout) -> Result<bool, ureq::Error> {
        self.inner.await_input(timeout)
    }

    fn is_open(&mut self) -> bool {
        self.inner.is_open()
    }
}
