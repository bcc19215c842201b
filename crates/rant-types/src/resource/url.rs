//! `<url>`: what an address leads to.

use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use rant_engine::{Context, Element, Error, Result, bail};

use super::{Content, Reader, Resource, SingleResource, Stat};
use crate::http::{self, url};

/// The `file:` URL of an absolute path. That of a directory ends in `/`.
pub fn file_url(path: &Path) -> String {
    let escaped = url::escape(path.as_os_str().as_encoded_bytes(), br##"#%"<>?[\]^`{|}"##);
    let mut url = format!("file:{escaped}");
    if path.is_dir() && !url.ends_with('/') {
        url.push('/');
    }
    url
}

/// What a `file:`, `jar:`, `http:` or `https:` address leads to.
#[derive(Element)]
pub(super) struct UrlResource {
    /// The address.
    url: Option<String>,
    /// A file, to be addressed by a `file:` URL.
    file: Option<PathBuf>,
    /// The address that `relativepath` starts from.
    base_url: Option<String>,
    /// The way from `baseurl`.
    relative_path: Option<String>,
}

impl SingleResource for UrlResource {
    fn resource(&self, build: &Context) -> Result<Resource> {
        let address = match self {
            Self { url: Some(address), .. } => address.clone(),
            Self { file: Some(file), .. } => file_url(file),
            Self { base_url: Some(base), relative_path: Some(way), .. } => url::join(base, way),
            Self { base_url: Some(_), .. } => {
                bail!("must provide relativePath attribute when using baseURL.")
            }
            _ => bail!("URL not set"),
        };
        Resource::from_url(&address, build)
    }
}

impl Resource {
    /// What `address` leads to. Nothing is asked of it until the resource is used.
    pub fn from_url(address: &str, build: &Context) -> Result<Self> {
        let scheme = url::scheme(address).map(str::to_ascii_lowercase);
        if !matches!(scheme.as_deref(), Some("file" | "jar" | "http" | "https")) {
            return Err(Error::new(format_args!("{address} is not a URL that can be read"))
                .with_help("a URL starts with http:, https:, file: or jar:".to_owned()));
        }
        let query = address.find('?').and_then(|start| address[start..].split('#').next());
        let name = url::path(address).chars().skip(1).chain(query.unwrap_or_default().chars());
        let content =
            Url { address: address.to_owned(), build: build.clone(), stat: OnceLock::new() };
        Ok(Self::new(name.collect(), Arc::new(content)))
    }
}

struct Url {
    address: String,
    build: Context,
    stat: OnceLock<Option<Stat>>,
}

impl Content for Url {
    fn stat(&self) -> Option<Stat> {
        if url::scheme(&self.address) == Some("file") {
            return Resource::from_file(url::to_file(&self.address)).stat();
        }
        *self.stat.get_or_init(|| {
            let http::Response { length, modified, .. } =
                http::open(&self.address, &self.build).ok()?;
            Some(Stat { is_dir: self.address.ends_with('/'), size: length, modified })
        })
    }

    fn open(&self, build: &Context) -> Result<Reader> {
        Ok(http::open(&self.address, build)?.body)
    }

    fn url(&self) -> Option<String> {
        Some(self.address.clone())
    }

    fn element(&self) -> &'static str {
        "url"
    }
}

impl fmt::Display for Url {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.address)
    }
}
