//! The syntax of URLs, and the files that they name.

use std::path::{Path, PathBuf};

use rant_engine::paths;
pub use rant_http::url::{escape, join, path, scheme};

/// The `file:` URL of an absolute path. That of a directory ends in `/`.
pub fn file_url(path: &Path) -> String {
    let escaped = escape(path.as_os_str().as_encoded_bytes(), br##"#%"<>?[\]^`{|}"##);
    let mut url = format!("file:{escaped}");
    if path.is_dir() && !url.ends_with('/') {
        url.push('/');
    }
    url
}

/// The file that a `file:` URL names.
pub fn to_file(url: &str) -> PathBuf {
    paths::from_text(&decode(path(url))).into_owned()
}

/// Replaces each `%XX` by its byte.
pub(crate) fn decode(text: &str) -> String {
    paths::bytes_to_text(&rant_http::url::decode(text))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn file_urls_have_several_spellings() {
        for url in ["file:/a%20é%", "file:///a é%", "file://localhost/a%20%C3%A9%"] {
            assert_eq!(to_file(url), PathBuf::from("/a é%"));
        }
    }
}
