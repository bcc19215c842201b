//! The URL of a server, with its secrets kept apart from what may be shown.

use std::fmt;

use rant_engine::{Error, Result};
use rant_fs::Sha256;
use rant_http::Credentials;
use url::{Position, Url};

/// It displays without its login and its query, either of which may be secret.
pub(super) struct Address {
    /// Without a `/` at its end.
    base: String,
    /// Empty, or with its `?`.
    query: String,
    pub(super) login: Option<Credentials>,
}

impl Address {
    /// An error never quotes `text`.
    pub(super) fn parse(text: &str) -> Result<Self> {
        let invalid = |why: &dyn fmt::Display| {
            let example = "write it like https://cache.example.com/ant, with %40 for an @ and %2F \
                for a / in a password";
            Error::new(format_args!("The URL of the shared cache is not valid: {why}"))
                .with_help(example.to_owned())
        };
        if !matches!(rant_http::url::scheme(text.trim()), Some("http" | "https")) {
            return Err(invalid(&"it starts with neither http:// nor https://"));
        }
        let url = Url::parse(text).map_err(|cause| invalid(&cause))?;
        // Most likely a password has a `/`, and a part of it would be shown as the path.
        if url[Position::BeforePath..].contains('@') {
            return Err(invalid(&"it has an @ after the host"));
        }
        let place = url[Position::BeforeHost..Position::AfterPath].trim_end_matches('/');
        Ok(Self {
            base: format!("{}://{place}", url.scheme()),
            query: url[Position::AfterPath..Position::AfterQuery].to_owned(),
            login: Credentials::in_url(text),
        })
    }

    /// The URL of `name` in the section `ac` or `cas`.
    pub(super) fn of(&self, section: &str, name: Sha256) -> String {
        format!("{}/{section}/{name}{}", self.base, self.query)
    }
}

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.base)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn secrets_are_used_and_never_shown() {
        let address = Address::parse("https://ci:se%2Fcret@host:81/a/?sig=secret").unwrap();
        let name = Sha256::of("");
        assert_eq!(address.to_string(), "https://host:81/a");
        assert_eq!(address.of("ac", name), format!("https://host:81/a/ac/{name}?sig=secret"));
        assert_eq!(address.login.unwrap().password, "se/cret");
        for text in ["ci:secret@host", "http://ci:secret/@host", "http://ci:1/secret@host"] {
            let error = Address::parse(text).err().unwrap();
            assert!(!error.to_string().contains("secret"), "{error}");
        }
    }
}
