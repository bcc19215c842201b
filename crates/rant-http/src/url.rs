//! The syntax of URLs. As in Java, a URL keeps its spelling: `file:/a b` stays `file:/a b`.

use ::url::{Position, Url};
use percent_encoding::{percent_decode_str, percent_encode_byte};

/// What stands before the first colon, if that can be a scheme.
pub fn scheme(url: &str) -> Option<&str> {
    let (scheme, _) = url.split_once(':')?;
    let is_legal = |c: char| c.is_ascii_alphanumeric() || "+-.".contains(c);
    (scheme.starts_with(|c: char| c.is_ascii_alphabetic()) && scheme.chars().all(is_legal))
        .then_some(scheme)
}

/// The path, without query and fragment.
pub fn path(url: &str) -> &str {
    let rest = &url[origin(url).len()..];
    rest.split(['?', '#']).next().unwrap_or(rest)
}

/// The host, if the URL has one. An IPv6 address has its brackets.
pub fn host(url: &str) -> Option<String> {
    Url::parse(origin(url)).ok()?.host_str().map(str::to_owned)
}

/// The address that `reference` means on the page at `base`.
pub fn join(base: &str, reference: &str) -> String {
    if scheme(reference).is_some() {
        return reference.to_owned();
    }
    // In a `jar:` URL, only the entry's name is a path.
    let in_jar = base.rfind("!/").filter(|_| scheme(base) == Some("jar"));
    let (origin, path) = in_jar.map_or((origin(base), path(base)), |at| base.split_at(at + 1));
    if reference.starts_with("//") {
        return format!("{}:{reference}", scheme(base).unwrap_or_default());
    }
    format!("{origin}{}", join_paths(path, reference).unwrap_or_else(|| reference.to_owned()))
}

/// `Url` escapes what it joins. Escaping `%` before and decoding after restores the spelling.
fn join_paths(base: &str, reference: &str) -> Option<String> {
    let base = escape(base.strip_prefix('/').unwrap_or(base).as_bytes(), b"%");
    let base = Url::parse(&format!("any://host/{base}")).ok()?;
    let joined = base.join(&escape(reference.as_bytes(), b"%:")).ok()?;
    String::from_utf8(decode(&joined[Position::BeforePath..])).ok()
}

/// Replaces each `%XX` by its byte.
pub fn decode(text: &str) -> Vec<u8> {
    percent_decode_str(text).collect()
}

/// Writes as `%XX` each byte that is `reserved`, or is not a visible character of ASCII.
pub fn escape(bytes: &[u8], reserved: &[u8]) -> String {
    let mut escaped = String::with_capacity(bytes.len());
    for &byte in bytes {
        if byte.is_ascii_graphic() && !reserved.contains(&byte) {
            escaped.push(byte.into());
        } else {
            escaped += percent_encode_byte(byte);
        }
    }
    escaped
}

/// The path and the query, as the first line of a request has them.
pub(crate) fn request_target(url: &str) -> String {
    let target = url[origin(url).len()..].split('#').next().unwrap_or_default();
    format!("/{}", escape(target.strip_prefix('/').unwrap_or(target).as_bytes(), b"\"<>`"))
}

/// The scheme and, if there is one, the authority.
pub(crate) fn origin(url: &str) -> &str {
    let start = scheme(url).map_or(0, |scheme| scheme.len() + 1);
    match url[start..].strip_prefix("//") {
        Some(rest) => &url[..start + 2 + rest.find(['/', '?', '#']).unwrap_or(rest.len())],
        None => &url[..start],
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn references_are_joined_as_a_browser_would() {
        for (reference, whole) in [
            ("c", "http://host:1/a/c"),
            ("../../c?d=/../", "http://host:1/c?d=/../"),
            ("/c/", "http://host:1/c/"),
            ("c/..", "http://host:1/a/"),
            ("?r", "http://host:1/a/b?r"),
            ("//other/c", "http://other/c"),
            ("https://other", "https://other"),
        ] {
            assert_eq!(join("http://host:1/a/b?q", reference), whole);
        }
    }

    #[test]
    fn joining_keeps_the_spelling() {
        assert_eq!(join("file:/a b/%41/c", r"./é\{d}%20:"), r"file:/a b/%41/é\{d}%20:");
        assert_eq!(join("jar:file:/a.jar!/b/c", "../../d"), "jar:file:/a.jar!/d");
    }
}
