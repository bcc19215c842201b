//! The syntax of URLs, and the files that they name.

use std::path::{Path, PathBuf};

use rant_engine::paths;
pub use rant_http::url::{escape, join, path, scheme};
use rant_platform::conventions::{IS_DOS_LIKE, slashes};

/// The `file:` URL of an absolute path. That of a directory ends in `/`.
pub fn file_url(path: &Path) -> String {
    let name = match IS_DOS_LIKE {
        true => slashes(format!("/{}", paths::to_text(path))).into_bytes(),
        false => path.as_os_str().as_encoded_bytes().to_vec(),
    };
    // A path on a server has an empty host before it.
    let start = if IS_DOS_LIKE && name.starts_with(b"///") { "file:/" } else { "file:" };
    let escaped = escape(&name, br##"#%"<>?[\]^`{|}"##);
    let mut url = format!("{start}{escaped}");
    if path.is_dir() && !url.ends_with('/') {
        url.push('/');
    }
    url
}

/// The file that a `file:` URL names.
pub fn to_file(url: &str) -> PathBuf {
    let name = decode(path(url));
    let with_drive = name.strip_prefix('/').filter(|it| IS_DOS_LIKE && it.get(1..2) == Some(":"));
    paths::join(Path::new(""), with_drive.unwrap_or(&name))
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
