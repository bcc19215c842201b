//! The little that rant needs to know about the syntax of URLs.

use std::path::PathBuf;

use rant_engine::paths;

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

/// The file that a `file:` URL names.
pub fn to_file(url: &str) -> PathBuf {
    paths::from_text(&decode(path(url))).into_owned()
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
    let (way, query) = reference.split_at(reference.find(['?', '#']).unwrap_or(reference.len()));
    let whole = match way {
        "" => path.to_owned(),
        _ if way.starts_with('/') => way.to_owned(),
        _ => format!("{}/{way}", path.rsplit_once('/').map_or("", |(directory, _)| directory)),
    };
    let mut parts = Vec::new();
    for part in whole.split('/').skip(1) {
        match part {
            "." => {}
            ".." => drop(parts.pop()),
            _ => parts.push(part),
        }
    }
    format!("{origin}/{}{query}", parts.join("/"))
}

/// Replaces each `%XX` by its byte.
pub(super) fn decode(text: &str) -> String {
    let mut parts = text.split('%');
    let mut bytes = Vec::from(parts.next().unwrap_or_default());
    for part in parts {
        match part.get(..2).and_then(|digits| u8::from_str_radix(digits, 16).ok()) {
            Some(byte) => bytes.extend([byte].into_iter().chain(part[2..].bytes())),
            None => bytes.extend([b'%'].into_iter().chain(part.bytes())),
        }
    }
    paths::bytes_to_text(&bytes)
}

/// Writes as `%XX` each byte that is `reserved`, or is not a visible character of ASCII.
pub fn escape(bytes: &[u8], reserved: &[u8]) -> String {
    let mut escaped = String::with_capacity(bytes.len());
    for &byte in bytes {
        if byte.is_ascii_graphic() && !reserved.contains(&byte) {
            escaped.push(byte.into());
        } else {
            escaped += &format!("%{byte:02X}");
        }
    }
    escaped
}

/// The scheme and, if there is one, the authority.
fn origin(url: &str) -> &str {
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
            ("?r", "http://host:1/a/b?r"),
            ("//other/c", "http://other/c"),
            ("https://other", "https://other"),
        ] {
            assert_eq!(join("http://host:1/a/b?q", reference), whole);
        }
    }

    #[test]
    fn file_urls_have_several_spellings() {
        for url in ["file:/a%20é%", "file:///a é%", "file://localhost/a%20%C3%A9%"] {
            assert_eq!(to_file(url), PathBuf::from("/a é%"));
        }
    }
}
