//! `<url>`: what an address leads to.

use std::fmt;
use std::io::{Cursor, Read};
use std::path::PathBuf;
use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

use parking_lot::Mutex;
use rant_engine::{At, Context, Effects, Element, Error, HasEffects, Result, bail};

use super::Response;
use crate::resource::{Content, Reader, Resource, SingleResource, Stat, file_url, url_effects};
use crate::url;

/// Content up to this length is read along with the facts, which frees the connection.
const READ_AHEAD: u64 = 64 << 10;

/// After this time unread content is asked for anew, as the server may have stopped waiting.
const MAX_UNREAD_TIME: Duration = Duration::from_secs(10);

/// What a `file:`, `jar:`, `http:` or `https:` address leads to.
#[derive(Element)]
pub(crate) struct UrlResource {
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

impl HasEffects for UrlResource {
    fn effects(&self, build: &Context) -> Effects {
        let address = self.resource(build).ok().and_then(|it| it.url());
        address.map_or_else(Effects::none, |it| url_effects(&it))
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
        let (address, build) = (address.to_owned(), build.clone());
        let content = Url { address, build, stat: OnceLock::new(), unread: Mutex::default() };
        Ok(Self::new(name.collect(), Arc::new(content)))
    }
}

struct Url {
    address: String,
    build: Context,
    stat: OnceLock<Option<Stat>>,
    /// The outcome of the request that gave the facts, and its time. It saves a second request.
    unread: Mutex<Option<(Instant, Result<Reader>)>>,
}

impl Url {
    fn read_ahead(&self, response: Response) -> Result<Reader> {
        let Response { mut body, length: Some(..=READ_AHEAD), .. } = response else {
            return Ok(response.body);
        };
        let mut bytes = Vec::new();
        body.read_to_end(&mut bytes).at(&self.address)?;
        Ok(Box::new(Cursor::new(bytes)))
    }
}

impl Content for Url {
    fn stat(&self) -> Option<Stat> {
        if url::scheme(&self.address) == Some("file") {
            return Resource::from_file(url::to_file(&self.address)).stat();
        }
        *self.stat.get_or_init(|| {
            let response = super::open(&self.address, &self.build);
            let stat = response.as_ref().ok().map(|it| Stat {
                is_dir: self.address.ends_with('/'),
                size: it.length,
                modified: it.modified,
            });
            // An entry of a jar is at hand, and would only hold a file open.
            if url::scheme(&self.address) != Some("jar") {
                let body = response.and_then(|it| self.read_ahead(it));
                *self.unread.lock() = Some((Instant::now(), body));
            }
            stat
        })
    }

    fn open(&self, build: &Context) -> Result<Reader> {
        let unread = self.unread.lock().take();
        match unread {
            Some((since, body)) if since.elapsed() < MAX_UNREAD_TIME => body,
            _ => Ok(super::open(&self.address, build)?.body),
        }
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

crate::printable_resource!(UrlResource);
