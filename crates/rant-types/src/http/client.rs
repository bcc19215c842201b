//! HTTP as Java speaks it: its redirects, its errors, and the system's certificates.

use std::time::{Instant, SystemTime};
use std::{env, fs, io};

use jiff::Timestamp;
use jiff::fmt::rfc2822::{DateTimeParser, DateTimePrinter};
use rant_engine::{ANT_VERSION, Context, Error, Result, bail};
use rant_platform::errors::reason;
use ureq::http::{self, HeaderName, HeaderValue, Uri, header};
use ureq::tls::{PemItem, RootCerts, TlsConfig, parse_pem};
use ureq::{Agent, Body};

use super::proxy::{Proxy, basic};
use super::{Redirect, Request, Response, url};

const MAX_REDIRECTS: usize = 25;

const CERTIFICATE_BUNDLES: [&str; 3] =
    ["/etc/ssl/certs/ca-certificates.crt", "/etc/pki/tls/certs/ca-bundle.crt", "/etc/ssl/cert.pem"];

pub(super) fn send(
    request: &Request,
    watch: impl Fn(Redirect<'_>),
    build: &Context,
) -> Result<Response> {
    let deadline = request.timeout.and_then(|timeout| Instant::now().checked_add(timeout));
    let mut request = request.clone();
    for _ in 0..=MAX_REDIRECTS {
        let response = exchange(&request, deadline, build)?;
        let status = response.status().as_u16();
        let header = |name| Some(String::from_utf8_lossy(response.headers().get(name)?.as_bytes()));
        let moved = request.follows_redirects && matches!(status, 301..=303 | 307 | 308);
        let Some(to) = header(header::LOCATION).filter(|_| moved) else {
            let date =
                |text: &str| DateTimeParser::new().parse_timestamp(text).ok()?.try_into().ok();
            return Ok(Response {
                url: request.url,
                status,
                modified: header(header::LAST_MODIFIED).and_then(|it| date(&it)),
                length: response.body().content_length(),
                is_gzipped: header(header::CONTENT_ENCODING).is_some_and(|it| it == "gzip"),
                body: Box::new(response.into_body().into_reader()),
            });
        };
        watch(Redirect { from: &request.url, to: &to, is_permanent: matches!(status, 301 | 308) });
        let next = url::join(&request.url, &to);
        let [old, new] =
            [&request.url, &next].map(|it| url::scheme(it).unwrap_or_default().to_lowercase());
        if old != new && new != "https" {
            bail!("Redirection detected from {old} to {new}. Protocol switch unsafe, not allowed.");
        }
        request.url = next;
        request.credentials.take_if(|_| !request.authenticates_on_redirect);
    }
    bail!("More than {MAX_REDIRECTS} times redirected, giving up")
}

fn exchange(
    request: &Request,
    deadline: Option<Instant>,
    build: &Context,
) -> Result<http::Response<Body>> {
    let malformed = |cause: http::Error| {
        Error::new(format_args!("java.net.MalformedURLException: {cause}: {}", request.url))
    };
    let builder = http::Request::builder()
        .method(&*request.method)
        .uri(url::escape(request.url.as_bytes(), b"\"<>`"));
    let mut message = builder.body(()).map_err(malformed)?;
    for (name, value) in headers(request) {
        let (Ok(name), Ok(value)) = (HeaderName::try_from(&name), HeaderValue::try_from(value))
        else {
            bail!("Illegal character(s) in message header: {name}");
        };
        message.headers_mut().insert(name, value);
    }
    let uri = message.uri().clone();
    let proxy = Proxy::choose(&uri, build)?;
    let config = Agent::config_builder()
        .http_status_as_error(false)
        .max_redirects(0)
        .proxy(None)
        .timeout_global(deadline.map(|it| it.saturating_duration_since(Instant::now())));
    let agent = match proxy {
        _ if uri.scheme_str() == Some("https") => {
            let tunnel = proxy.as_ref().map(Proxy::tunnel).transpose()?;
            config.tls_config(tls(build)).proxy(tunnel).build().new_agent()
        }
        Some(proxy) => proxy.relay(&mut message, config.build())?,
        None => config.build().new_agent(),
    };
    let asked = message.uri().clone();
    agent.run(message).map_err(|cause| failure(cause, &asked))
}

/// The default provider is a large C library, which slows rant's build and every start.
#[expect(deprecated, reason = "ring has no post-quantum key exchange, but nor has Java 25")]
fn tls(build: &Context) -> TlsConfig {
    TlsConfig::builder()
        .unversioned_rustls_crypto_provider(rustls::crypto::ring::default_provider().into())
        .root_certs(build.service::<Roots>().0.clone())
        .build()
}

fn headers(request: &Request) -> Vec<(String, String)> {
    let date = |time: SystemTime| {
        DateTimePrinter::new().timestamp_to_rfc9110_string(&Timestamp::try_from(time).ok()?).ok()
    };
    let standard = [
        ("User-Agent", Some(format!("Apache Ant/{ANT_VERSION}"))),
        ("If-Modified-Since", request.if_modified_since.and_then(date)),
        ("Authorization", request.credentials.as_ref().map(basic)),
    ];
    let standard = standard.into_iter().filter_map(|(name, value)| Some((name.into(), value?)));
    standard.chain(request.headers.iter().cloned()).collect()
}

/// The authorities that the system trusts, or else those that browsers do.
struct Roots(RootCerts);

impl Default for Roots {
    fn default() -> Self {
        let bundles = env::var_os("SSL_CERT_FILE").into_iter();
        let pem =
            bundles.chain(CERTIFICATE_BUNDLES.map(Into::into)).find_map(|it| fs::read(it).ok());
        let certificates: Vec<_> = parse_pem(&pem.unwrap_or_default())
            .filter_map(
                |item| if let Ok(PemItem::Certificate(it)) = item { Some(it) } else { None },
            )
            .collect();
        Self(match certificates.as_slice() {
            [] => RootCerts::WebPki,
            certificates => RootCerts::new_with_certs(certificates),
        })
    }
}

fn failure(cause: ureq::Error, uri: &Uri) -> Error {
    let host = uri.host().unwrap_or_default();
    let unknown_host = || {
        let help = "behind a proxy, pass -Dhttp.proxyHost=HOST and -Dhttp.proxyPort=PORT, \
                    or their https.* equivalents";
        Error::new(format_args!("java.net.UnknownHostException: {host}")).with_help(help.to_owned())
    };
    let cause = match cause {
        ureq::Error::HostNotFound => return unknown_host(),
        other => other.into_io(),
    };
    match (cause.kind(), reason(&cause)) {
        (_, words) if words.contains("lookup address") => unknown_host(),
        (_, words) if words.contains("certificate") => {
            Error::new(format_args!("javax.net.ssl.SSLHandshakeException: {words}"))
                .with_help("SSL_CERT_FILE may name a file of certificates to trust".to_owned())
        }
        (io::ErrorKind::ConnectionRefused, _) => {
            Error::new("java.net.ConnectException: Connection refused")
        }
        (io::ErrorKind::UnexpectedEof, _) => {
            Error::new("java.net.SocketException: Unexpected end of file from server")
        }
        (_, words) => Error::new(format_args!("java.net.SocketException: {words}")),
    }
}
