//! A small blocking HTTP/1.1 client that accepts the servers, proxies and trust stores that Java does.
//!
//! ```no_run
//! use rant_http::{Client, Payload, Request, Settings};
//!
//! let client = Client::new(Settings::default());
//! let mut request = Request::new("PUT", "https://cache.example/ac/1f");
//! request.payload = Payload::Bytes(b"content");
//! assert_eq!(client.send(&request)?.status, 201);
//! # Ok::<(), rant_http::Error>(())
//! ```

mod body;
mod client;
mod connection;
pub mod date;
mod environment;
mod error;
mod head;
mod request;
mod settings;
mod socket;
mod socks;
mod tls;
pub mod url;

pub use body::Body;
pub use client::{Client, Response};
pub use error::Error;
pub use head::Headers;
pub use request::{Payload, Request};
pub use settings::{Credentials, Proxy, ProxyKind, Settings, Trust};
