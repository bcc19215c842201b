//! Reading what a URL names: over HTTP or HTTPS, from a file, or out of a jar.

mod client;
mod failure;
mod resource;
mod settings;

use std::fs::{self};
use std::time::{Duration, SystemTime};
use std::{env, io};

use rant_engine::{At, Context, Error, Result, bail};
use rant_platform::errors::reason;

pub use self::client::BeforeConnecting;
pub(crate) use self::client::is_listening;
pub(crate) use self::resource::UrlResource;
use crate::resource::Reader;
use crate::scratch;
pub use crate::url;
use crate::zip_index::ZipIndex;

/// What to ask for. Only the URL matters outside HTTP.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Request {
    /// The address.
    pub url: String,
    /// The HTTP method.
    pub method: String,
    /// The headers. Of two with one name, the later counts.
    pub headers: Vec<(String, String)>,
    /// A user's name and password, for basic authentication.
    pub credentials: Option<(String, String)>,
    /// Whether the credentials also go to where a redirect leads.
    pub authenticates_on_redirect: bool,
    /// Whether redirects are followed.
    pub follows_redirects: bool,
    /// Asks for status 304 in place of content that is no newer than this.
    pub if_modified_since: Option<SystemTime>,
    /// How long everything may take, until the last byte.
    pub timeout: Option<Duration>,
}

/// The answer to a [`Request`].
#[non_exhaustive]
pub struct Response {
    /// The address that answered, after any redirects.
    pub url: String,
    /// The HTTP status; 200 outside HTTP.
    pub status: u16,
    /// When the content last changed, if that is known.
    pub modified: Option<SystemTime>,
    /// The length of the content, if it is known.
    pub length: Option<u64>,
    /// Whether the server says that it compressed the content.
    pub is_gzipped: bool,
    /// The content.
    pub body: Reader,
}

/// A redirect that is about to be followed.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Redirect<'a> {
    /// The address that was asked for.
    pub from: &'a str,
    /// The new one, as the server wrote it.
    pub to: &'a str,
    /// Whether the move is for good.
    pub is_permanent: bool,
}

/// Opens a URL for reading. An HTTP status that reports a failure is an error.
pub fn open(url: &str, build: &Context) -> Result<Response> {
    Request::new(url).send(build)?.successful()
}

impl Request {
    /// A plain `GET` that follows redirects.
    pub fn new(url: impl Into<String>) -> Self {
        Self {
            url: url.into(),
            method: "GET".to_owned(),
            headers: Vec::new(),
            credentials: None,
            authenticates_on_redirect: false,
            follows_redirects: true,
            if_modified_since: None,
            timeout: None,
        }
    }

    /// Asks. Any HTTP status is an answer, not an error.
    pub fn send(&self, build: &Context) -> Result<Response> {
        self.send_watching(build, |_| {})
    }

    /// Like [`send`](Self::send), and tells of each redirect.
    pub fn send_watching(&self, build: &Context, watch: impl Fn(Redirect<'_>)) -> Result<Response> {
        match url::scheme(&self.url).map(str::to_ascii_lowercase).as_deref() {
            Some("http" | "https") => client::send(self, watch, build),
            Some("file") => open_file(&self.url, build),
            Some("jar") => open_entry(&self.url, build),
            other => {
                let problem = match other {
                    Some(scheme) => format!("unknown protocol: {scheme}"),
                    None => format!("no protocol: {}", self.url),
                };
                Err(Error::new(format_args!("java.net.MalformedURLException: {problem}"))
                    .with_help("a URL starts with http:, https:, file: or jar:".to_owned()))
            }
        }
    }
}

impl Response {
    fn local(url: &str, modified: Option<SystemTime>, length: Option<u64>, body: Reader) -> Self {
        Self { url: url.to_owned(), status: 200, modified, length, is_gzipped: false, body }
    }

    /// The response, unless its status reports a failure.
    pub fn successful(self) -> Result<Self> {
        let Self { url, status, .. } = &self;
        match status {
            404 | 410 => Err(Error::new(format_args!("java.io.FileNotFoundException: {url}"))),
            400.. => Err(Error::new(format_args!(
                "java.io.IOException: Server returned HTTP response code: {status} for URL: {url}"
            ))),
            _ => Ok(self),
        }
    }
}

fn open_file(url: &str, build: &Context) -> Result<Response> {
    let path = url::to_file(url);
    let opened = build.files().open(&path).and_then(|file| Ok((file.metadata()?, file)));
    let (facts, file) = opened.map_err(|cause| {
        let (path, cause) = (path.display(), reason(&cause));
        Error::new(format_args!("java.io.FileNotFoundException: {path} ({cause})"))
    })?;
    Ok(Response::local(url, facts.modified().ok(), Some(facts.len()), Box::new(file)))
}

fn open_entry(url: &str, build: &Context) -> Result<Response> {
    let Some((archive, name)) = url["jar:".len()..].split_once("!/") else {
        return Err(Error::new("java.net.MalformedURLException: no !/ in spec"));
    };
    let local = url::to_file(archive);
    let mut download = None;
    let index = if archive.starts_with("file:") {
        ZipIndex::of(&local, build).at(&local)?
    } else {
        let folder = download.insert(scratch::directory_in(&env::temp_dir(), build)?);
        let copy = folder.path().join("download.jar");
        io::copy(
            &mut open(archive, build)?.body,
            &mut build.files().create_empty(&copy).at(&copy)?,
        )
        .at(archive)?;
        ZipIndex::read(&copy).at(archive)?.into()
    };
    let name = url::decode(name);
    let Some(entry) = index.entry(&name) else {
        bail!("java.io.FileNotFoundException: JAR entry {name} not found in {}", local.display());
    };
    let modified = fs::metadata(index.path()).and_then(|it| it.modified()).ok();
    Ok(Response::local(url, modified, Some(entry.size), index.open(entry).at(url)?))
}
