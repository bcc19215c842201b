//! From a build to the network: Ant's headers and redirects, on the clients that the build shares.

use std::io::{self, Read};
use std::sync::Arc;
use std::time::Instant;

use parking_lot::Mutex;
use rant_engine::{ANT_VERSION, Context, Effect, Result, bail};
use rant_http::{Body, Client, Credentials, Settings, date};

use super::failure::to_error;
use super::{Redirect, Request, Response, settings, url};

const MAX_REDIRECTS: usize = 25;

/// A client for each combination of settings that the build has used.
#[derive(Default)]
struct Clients(Mutex<Vec<Arc<Client>>>);

/// What is called before each request and each probe: a [service](Context::service).
#[derive(Default)]
pub struct BeforeConnecting(Mutex<Option<fn(&Context)>>);

impl BeforeConnecting {
    /// Has `check` called from now on.
    pub fn set(&self, check: fn(&Context)) {
        *self.0.lock() = Some(check);
    }
}

/// The one way to the network: every request and every probe gets its client here.
fn client(settings: Settings, build: &Context) -> Arc<Client> {
    let check = *build.service::<BeforeConnecting>().0.lock();
    check.inspect(|check| check(build));
    let service = build.service::<Clients>();
    let mut clients = service.0.lock();
    if let Some(known) = clients.iter().find(|it| *it.settings() == settings) {
        return Arc::clone(known);
    }
    let client = Arc::new(Client::new(settings));
    clients.push(Arc::clone(&client));
    client
}

/// Whether something takes connections at this port.
pub(crate) fn is_listening(host: &str, port: u16, build: &Context) -> Result<bool> {
    build.permit(|| Effect::Connects(format!("{host}:{port}")))?;
    Ok(client(settings::for_socket(host, build)?, build).probe(host, port).is_ok())
}

pub(super) fn send(
    request: &Request,
    watch: impl Fn(Redirect<'_>),
    build: &Context,
) -> Result<Response> {
    let deadline = request.timeout.and_then(|timeout| Instant::now().checked_add(timeout));
    let mut request = request.clone();
    for _ in 0..=MAX_REDIRECTS {
        build.permit(|| Effect::Connects(request.url.clone()))?;
        let mut message = rant_http::Request::new(&request.method, &request.url);
        (message.headers, message.deadline) = (headers(&request), deadline);
        let client = client(settings::for_url(&request.url, build)?, build);
        let rant_http::Response { status, headers, length, body, .. } =
            client.send(&message).map_err(to_error)?;
        if !(request.follows_redirects && matches!(status, 301..=303 | 307 | 308)) {
            return Ok(Response {
                url: request.url,
                status,
                modified: headers.get("Last-Modified").and_then(date::parse),
                length,
                is_gzipped: headers.get("Content-Encoding") == Some("gzip"),
                body: Box::new(JavaWorded(body)),
            });
        }
        let (from, to) = (&request.url, headers.get("Location"));
        watch(Redirect {
            from,
            to: to.unwrap_or("null"),
            is_permanent: matches!(status, 301 | 308),
        });
        request.url = redirected(from, to)?;
        request.credentials.take_if(|_| !request.authenticates_on_redirect);
    }
    bail!("More than {MAX_REDIRECTS} times redirected, giving up")
}

/// The address that a redirect leads to, if it may be followed.
fn redirected(from: &str, location: Option<&str>) -> Result<String> {
    let Some(location) = location else {
        bail!("java.net.MalformedURLException: {from} redirects, but names no Location")
    };
    let next = url::join(from, location);
    let [old, new] = [from, &next].map(|it| url::scheme(it).unwrap_or_default().to_lowercase());
    if old != new && new != "https" {
        bail!("Redirection detected from {old} to {new}. Protocol switch unsafe, not allowed.");
    }
    Ok(next)
}

fn headers(request: &Request) -> Vec<(String, String)> {
    let basic = |(user, password)| Credentials { user, password }.basic();
    let standard = [
        ("User-Agent", Some(format!("Apache Ant/{ANT_VERSION}"))),
        ("If-Modified-Since", request.if_modified_since.and_then(date::format)),
        ("Authorization", request.credentials.clone().map(basic)),
    ];
    let standard = standard.into_iter().filter_map(|(name, value)| Some((name.into(), value?)));
    standard.chain(request.headers.iter().cloned()).collect()
}

/// A body whose failures hold an error of the engine.
struct JavaWorded(Body);

impl Read for JavaWorded {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(buffer).map_err(|cause| to_error(cause.into()).into())
    }
}
