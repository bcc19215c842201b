//! Proxies as `https_proxy` and its kin name them, and logins as URLs hold them.

use ::url::Url;

use crate::url::decode;
use crate::{Credentials, Error, Proxy, ProxyKind};

const SOCKS_PORT: u16 = 1080;

impl Credentials {
    /// The login before the `@` of a URL.
    pub fn in_url(url: &str) -> Option<Self> {
        let url = Url::parse(url).ok()?;
        let plain = |text| String::from_utf8_lossy(&decode(text)).into_owned();
        let (user, password) = (plain(url.username()), plain(url.password().unwrap_or_default()));
        (!user.is_empty() || !password.is_empty()).then_some(Self { user, password })
    }
}

impl Proxy {
    /// The proxy for `url` by `http_proxy` or `https_proxy`, `all_proxy` and `no_proxy`, in lower or
    /// upper case. `variable` looks one up. An error does not quote it, as it may hold a password.
    pub fn from_variables(
        url: &str,
        variable: impl Fn(&str) -> Option<String>,
    ) -> Result<Option<Self>, Error> {
        let find = |name: &str| {
            let spellings = [name.to_owned(), name.to_uppercase()].into_iter();
            spellings.filter_map(|it| Some((variable(&it)?, it))).find(|(it, _)| !it.is_empty())
        };
        let Ok(url) = Url::parse(url) else { return Ok(None) };
        if find("no_proxy").is_some_and(|(list, _)| is_listed(&url, &list)) {
            return Ok(None);
        }
        let setting = find(&format!("{}_proxy", url.scheme())).or_else(|| find("all_proxy"));
        let parse = |(value, name): (String, String)| {
            let why = || format!("{name} names no http://, socks4:// or socks5:// proxy");
            Self::parse(&value).ok_or_else(|| Error::InvalidUrl(why()))
        };
        setting.map(parse).transpose()
    }

    fn parse(text: &str) -> Option<Self> {
        let text = if text.contains("://") { text.to_owned() } else { format!("http://{text}") };
        let url = Url::parse(&text).ok()?;
        let kind = match url.scheme() {
            "http" => ProxyKind::Http,
            "socks4" => ProxyKind::Socks4,
            "socks5" | "socks5h" => ProxyKind::Socks5,
            _ => return None,
        };
        let port = url.port_or_known_default().unwrap_or(SOCKS_PORT);
        let (host, credentials) = (url.host_str()?.to_owned(), Credentials::in_url(&text));
        Some(Self { kind, host, port, credentials })
    }
}

/// Whether a list of hosts and domains, each perhaps with a port, covers `url`.
fn is_listed(url: &Url, list: &str) -> bool {
    let host = url.host_str().unwrap_or_default().trim_matches(['[', ']']);
    let port = format!(":{}", url.port_or_known_default().unwrap_or_default());
    list.to_lowercase().split([',', ' ']).filter(|it| !it.is_empty()).any(|item| {
        let name = item.strip_suffix(&port).unwrap_or(item).trim_matches(['*', '.', '[', ']']);
        item == "*" || host.strip_suffix(name).is_some_and(|it| it.is_empty() || it.ends_with('.'))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn proxy(url: &str, variables: &[(&str, &str)]) -> Result<Option<Proxy>, Error> {
        let find = |name: &str| variables.iter().find(|it| it.0 == name).map(|it| it.1.to_owned());
        Proxy::from_variables(url, find)
    }

    #[test]
    fn the_scheme_chooses_the_variable() {
        let variables = [("HTTPS_PROXY", "me:a%40b@web:3128"), ("all_proxy", "socks5://socks")];
        let web = proxy("https://host", &variables).unwrap().unwrap();
        assert_eq!((web.kind, &*web.host, web.port), (ProxyKind::Http, "web", 3128));
        assert_eq!(web.credentials.unwrap().password, "a@b");
        let socks = proxy("http://host", &variables).unwrap().unwrap();
        assert_eq!((socks.kind, socks.port), (ProxyKind::Socks5, 1080));
        let error = proxy("http://host", &[("http_proxy", "ftp://me:secret@web")]).unwrap_err();
        assert_eq!(error.to_string(), "http_proxy names no http://, socks4:// or socks5:// proxy");
    }

    #[test]
    fn listed_hosts_are_reached_directly() {
        let is_direct = |list| {
            let variables = [("all_proxy", "web"), ("no_proxy", list)];
            proxy("http://cache.example.com:81", &variables).unwrap().is_none()
        };
        let covering = ["*", "a, example.com", ".example.com", "*.EXAMPLE.com", "example.com:81"];
        assert!(covering.into_iter().all(is_direct));
        assert!(!["", "ample.com", "cache", "example.com:82"].into_iter().any(is_direct));
    }
}
