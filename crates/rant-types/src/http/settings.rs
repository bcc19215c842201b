//! Java's properties for proxies, trust and time-outs, as the settings of a client.

use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use rant_engine::{Context, Result};
use rant_http::{Credentials, Proxy, ProxyKind, Settings, Trust};

use super::url;

const THIS_MACHINE: [&str; 3] = ["localhost", "127.*", "[::1]"];
const SOCKS_PORT: u16 = 1080;

/// The settings for a request to an `http:` or `https:` address.
pub(super) fn for_url(address: &str, build: &Context) -> Result<Settings> {
    let is_secure = url::scheme(address).is_some_and(|it| it.eq_ignore_ascii_case("https"));
    let mut settings = Settings::default();
    let host = rant_http::url::host(address).unwrap_or_default();
    if !is_exempt(&host, "http.nonProxyHosts", build)? {
        settings.proxy = match web_proxy(is_secure, build)? {
            None => socks_proxy(build)?,
            proxy => proxy,
        };
    }
    if is_secure {
        settings.trust = trust(build)?;
    }
    settings.connect_timeout = timeout("sun.net.client.defaultConnectTimeout", build)?;
    settings.read_timeout = timeout("sun.net.client.defaultReadTimeout", build)?;
    Ok(settings)
}

/// The settings for a bare connection to `host`.
pub(super) fn for_socket(host: &str, build: &Context) -> Result<Settings> {
    let mut settings = Settings::default();
    if !is_exempt(host, "socksNonProxyHosts", build)? {
        settings.proxy = socks_proxy(build)?;
    }
    Ok(settings)
}

fn web_proxy(is_secure: bool, build: &Context) -> Result<Option<Proxy>> {
    let (scheme, usual_port) = if is_secure { ("https", 443) } else { ("http", 80) };
    let of_proxy = |name: &str| setting(&format!("{scheme}.proxy{name}"), build);
    // Buildfiles use these short names for purposes of their own, so only Java's count.
    let shared_port = number(build.globals().system_value("proxyPort")?);
    let (host, port) =
        match (text(of_proxy("Host")?), text(build.globals().system_value("proxyHost")?)) {
            (Some(host), _) => (host, number(of_proxy("Port")?).or(shared_port)),
            (None, Some(host)) => (host, shared_port),
            (None, None) => return Ok(None),
        };
    let credentials = of_proxy("User")?.zip(of_proxy("Password")?);
    let credentials = credentials.map(|(user, password)| Credentials {
        user: user.to_string(),
        password: password.to_string(),
    });
    Ok(Some(Proxy { kind: ProxyKind::Http, host, port: port.unwrap_or(usual_port), credentials }))
}

fn socks_proxy(build: &Context) -> Result<Option<Proxy>> {
    let Some(host) = text(build.globals().system_value("socksProxyHost")?) else { return Ok(None) };
    let port = number(build.globals().system_value("socksProxyPort")?).unwrap_or(SOCKS_PORT);
    let kind = match number(build.globals().system_value("socksProxyVersion")?) {
        Some(4) => ProxyKind::Socks4,
        _ => ProxyKind::Socks5,
    };
    let user = match text(build.globals().system_value("java.net.socks.username")?) {
        None => text(build.globals().system_value("user.name")?),
        user => user,
    };
    let password =
        text(build.globals().system_value("java.net.socks.password")?).unwrap_or_default();
    let credentials = user.map(|user| Credentials { user, password });
    Ok(Some(Proxy { kind, host, port, credentials }))
}

/// Whether the property `list` has `host` reached directly. Only an empty list sends this machine
/// through a proxy.
fn is_exempt(host: &str, list: &str, build: &Context) -> Result<bool> {
    let host = host.to_lowercase();
    let matches = |pattern: &str| match (pattern.strip_prefix('*'), pattern.strip_suffix('*')) {
        (Some(end), _) => host.ends_with(end),
        (_, Some(start)) => host.starts_with(start),
        _ => host == pattern,
    };
    let list = setting(list, build)?;
    let list = list.as_deref().unwrap_or("localhost").to_lowercase();
    Ok(!list.is_empty() && list.split('|').chain(THIS_MACHINE).any(matches))
}

fn trust(build: &Context) -> Result<Trust> {
    if text(build.globals().system_value("javax.net.ssl.keyStore")?).is_some() {
        build.remark("javax.net.ssl.keyStore is not used: downloads show no client certificate");
    }
    let file = text(build.globals().system_value("javax.net.ssl.trustStore")?);
    let Some(file) = file.filter(|it| it != "NONE").map(PathBuf::from) else {
        return Ok(Trust::System);
    };
    if !file.is_file() {
        let file = file.display();
        build.remark(format_args!("the trust store {file} is missing, so the system's counts"));
        return Ok(Trust::System);
    }
    let password = text(build.globals().system_value("javax.net.ssl.trustStorePassword")?);
    Ok(Trust::KeyStore { file, password })
}

fn timeout(name: &str, build: &Context) -> Result<Option<Duration>> {
    let millis = build.globals().system_value(name)?.and_then(|it| it.parse().ok());
    Ok(millis.filter(|&it| it > 0).map(Duration::from_millis))
}

/// What the build has made of a system property, or else any property of this name.
fn setting(name: &str, build: &Context) -> Result<Option<Arc<str>>> {
    build.globals().system_changes().remove(name).map_or_else(|| build.property(name), Ok)
}

fn text(value: Option<Arc<str>>) -> Option<String> {
    value.filter(|it| !it.is_empty()).map(|it| it.to_string())
}

fn number(value: Option<Arc<str>>) -> Option<u16> {
    value?.parse().ok().filter(|&it| it > 0)
}
