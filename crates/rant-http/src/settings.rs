//! How a client reaches servers, and whom it trusts.

use std::fmt;
use std::path::PathBuf;
use std::time::Duration;

use base64::prelude::{BASE64_STANDARD, Engine};

/// The settings of a [`Client`](crate::Client). The default connects directly and waits without end.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Settings {
    /// The proxy that every request goes through.
    pub proxy: Option<Proxy>,
    /// Whose certificates count.
    pub trust: Trust,
    /// How long to wait for a connection.
    pub connect_timeout: Option<Duration>,
    /// How long a server may stay silent, or leave what is sent unread.
    pub read_timeout: Option<Duration>,
    /// Each so many bytes that are moved put a request's deadline off by a second, though never to
    /// more than `read_timeout` from now. So a long transfer completes, and a trickle does not.
    pub least_speed: Option<u32>,
}

/// A server that passes requests on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Proxy {
    /// The protocol that it speaks.
    pub kind: ProxyKind,
    /// Its name or address.
    pub host: String,
    /// Its port.
    pub port: u16,
    /// How to log in to it.
    pub credentials: Option<Credentials>,
}

/// The protocol of a [`Proxy`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ProxyKind {
    /// Is asked for the whole URL, or with HTTPS for a tunnel.
    Http,
    /// SOCKS version 4.
    Socks4,
    /// SOCKS version 5.
    Socks5,
}

/// A user's name and password.
#[derive(Clone, PartialEq, Eq)]
pub struct Credentials {
    /// The name.
    pub user: String,
    /// The password.
    pub password: String,
}

impl Credentials {
    /// The value of a header for basic authentication.
    pub fn basic(&self) -> String {
        format!("Basic {}", BASE64_STANDARD.encode(format!("{}:{}", self.user, self.password)))
    }
}

/// Leaves the password out.
impl fmt::Debug for Credentials {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Credentials").field("user", &self.user).finish_non_exhaustive()
    }
}

/// Where the trusted certificates are. They are read at the first HTTPS request.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Trust {
    /// In `SSL_CERT_FILE` and `SSL_CERT_DIR`, or else in the system's store. If there are none,
    /// those that browsers trust count.
    #[default]
    System,
    /// In a key store of Java, as JKS or PKCS #12.
    KeyStore {
        /// The store.
        file: PathBuf,
        /// Its password.
        password: Option<String>,
    },
}
