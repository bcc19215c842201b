//! Conditions on hosts and servers.

use std::io::{self, ErrorKind};
use std::net::{TcpStream, ToSocketAddrs};
use std::time::Duration;

use rant_engine::{Context, Effect, Effects, Element, HasEffects, Result, bail};

use super::Condition;
use crate::http::{Request, is_listening};

/// True when a web server answers a request without an error.
#[derive(Element)]
pub(super) struct Http {
    /// The URL to request.
    #[element(missing = "No url specified in http condition")]
    url: String,
    /// The lowest status that is an error.
    #[element(default = 400)]
    errors_begin_at: u32,
    /// The HTTP method.
    #[element(default = "GET")]
    request_method: String,
    /// Whether to follow redirects.
    #[element(default = true)]
    follow_redirects: bool,
    /// How many milliseconds to wait for an answer; 0 is without end.
    #[element(default = 0)]
    read_timeout: i64,
}

impl HasEffects for Http {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().connects(&self.url)
    }
}

impl Condition for Http {
    fn holds(&self, build: &Context) -> Result<bool> {
        if !self.url.contains(':') {
            bail!("Badly formed URL: {}", self.url);
        }
        build.verbose(format_args!("Checking for {}", self.url));
        let mut request = Request::new(&self.url);
        request.method = self.request_method.to_uppercase();
        request.follows_redirects = self.follow_redirects;
        request.timeout =
            u64::try_from(self.read_timeout).ok().filter(|&it| it > 0).map(Duration::from_millis);
        Ok(request
            .send(build)
            .is_ok_and(|response| u32::from(response.status) < self.errors_begin_at))
    }
}

/// True when something listens on a TCP port.
#[derive(Element)]
pub(super) struct Socket {
    /// The host's name or address.
    #[element(missing = "No server specified in socket condition")]
    server: String,
    /// The port.
    #[element(missing = "No port specified in socket condition")]
    port: u32,
}

impl HasEffects for Socket {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().connects(format!("{}:{}", self.server, self.port))
    }
}

impl Condition for Socket {
    fn holds(&self, build: &Context) -> Result<bool> {
        let Ok(port) = u16::try_from(self.port) else { bail!("port out of range:{}", self.port) };
        build.verbose(format_args!("Checking for listener at {}:{port}", self.server));
        is_listening(&self.server, port, build)
    }
}

/// True when a host answers on the network.
#[derive(Element)]
pub(super) struct IsReachable {
    /// The host's name or address.
    host: Option<String>,
    /// A URL on the host.
    url: Option<String>,
    /// How many seconds to wait.
    #[element(default = 30)]
    timeout: u64,
}

impl HasEffects for IsReachable {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().connects(&self.host).connects(&self.url)
    }
}

impl Condition for IsReachable {
    #[expect(clippy::disallowed_methods, reason = "it asks for permission first")]
    fn holds(&self, build: &Context) -> Result<bool> {
        let host = match (self.host.as_deref(), self.url.as_deref()) {
            (Some(host), None) if !host.is_empty() => host,
            (None, Some(url)) => match host_of(url) {
                Some("") => bail!("No hostname in URL {url}"),
                Some(host) => host,
                None => bail!("Bad URL {url}"),
            },
            (Some(_), Some(_)) => bail!("Both url and host have been specified"),
            _ => bail!("No hostname defined"),
        };
        build.permit(|| Effect::Connects(host.to_owned()))?;
        // Without the right to send pings, Java knocks on the echo port: a refusal is an answer too.
        const ECHO_PORT: u16 = 7;
        let answered = |knock: io::Result<TcpStream>| {
            knock.err().is_none_or(|it| it.kind() == ErrorKind::ConnectionRefused)
        };
        let timeout = Duration::from_secs(self.timeout.max(1));
        let address = (host, ECHO_PORT).to_socket_addrs().ok().and_then(|mut all| all.next());
        Ok(address.is_some_and(|address| answered(TcpStream::connect_timeout(&address, timeout))))
    }
}

fn host_of(url: &str) -> Option<&str> {
    let authority = url.split_once("://")?.1.split(['/', '?', '#']).next()?;
    let host = authority.rsplit('@').next()?;
    match host.strip_prefix('[') {
        Some(address) => address.split(']').next(),
        None => host.split(':').next(),
    }
}
