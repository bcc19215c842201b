//! The shared store: a server in the layout of Bazel's HTTP cache.

use std::collections::HashSet;
use std::io::Read;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use parking_lot::Mutex;
use rant_engine::{Error, Result, bail};
use rant_fs::Sha256;
use rant_http::{Client, Credentials, Payload, Proxy, Request, Settings};

use super::action_result::BlobId;
use super::address::Address;
use super::patience::{LEAST_SPEED, Patience, USUAL_DELAY};

/// Ours have about a hundred bytes, and a server may add a few.
const LARGEST_ACTION_RESULT: u64 = 64 << 10;

/// How to use a [`Server`].
#[non_exhaustive]
pub struct ServerOptions {
    /// For bearer authentication. It beats any login.
    pub token: Option<String>,
    /// For basic authentication. It beats a login in the URL.
    pub login: Option<Credentials>,
    /// The proxy to go through.
    pub proxy: Option<Proxy>,
    /// How much time a build may lose to a slow server before it goes on without it.
    pub timeout: Duration,
}

impl Default for ServerOptions {
    fn default() -> Self {
        Self { token: None, login: None, proxy: None, timeout: Duration::from_secs(5) }
    }
}

/// A server that keeps entries for a team, as one build sees it.
pub struct Server {
    address: Address,
    authorization: Option<String>,
    client: Client,
    timeout: Duration,
    patience: Patience,
    failure: OnceLock<String>,
    is_unreadable: AtomicBool,
    is_unwritable: AtomicBool,
    /// Whether the build has ended, and waits for its uploads.
    is_awaited: AtomicBool,
    /// The keys whose blobs must be sent even though the server says that it has them.
    damaged: Mutex<HashSet<Sha256>>,
}

/// Whether the build stands still during a request.
#[derive(Clone, Copy, PartialEq)]
enum Urgency {
    Foreground,
    Background,
}

impl Server {
    /// The server at an `http:` or `https:` URL. This makes no connection yet.
    pub fn new(url: &str, options: ServerOptions) -> Result<Self> {
        let ServerOptions { token, login, proxy, timeout } = options;
        let address = Address::parse(url)?;
        let basic = login.as_ref().or(address.login.as_ref()).map(Credentials::basic);
        let mut settings = Settings::default();
        settings.proxy = proxy;
        settings.read_timeout = Some(timeout);
        settings.least_speed = Some(LEAST_SPEED);
        Ok(Self {
            address,
            authorization: token.map(|it| format!("Bearer {}", it.trim())).or(basic),
            client: Client::new(settings),
            timeout,
            patience: Patience::new(timeout),
            failure: OnceLock::new(),
            is_unreadable: false.into(),
            is_unwritable: false.into(),
            is_awaited: false.into(),
            damaged: Mutex::default(),
        })
    }

    /// Its URL, without what may be secret.
    pub fn public_url(&self) -> String {
        self.address.to_string()
    }

    /// The first thing that went wrong, as a remark.
    pub(super) fn failure(&self) -> Option<&str> {
        self.failure.get().map(String::as_str)
    }

    fn fail(&self, what: std::fmt::Arguments<'_>) {
        self.failure.get_or_init(|| format!("the shared cache at {} {what}", self.address));
    }

    /// The entry for `key`. After a failure, the server is asked for nothing more.
    pub(super) fn fetch(&self, key: Sha256) -> Option<Vec<u8>> {
        if self.is_unreadable.load(Ordering::Relaxed) {
            return None;
        }
        self.download(key).unwrap_or_else(|why| {
            self.is_unreadable.store(true, Ordering::Relaxed);
            self.is_unwritable.store(true, Ordering::Relaxed);
            self.fail(format_args!("was left out: {}", why.message()));
            None
        })
    }

    fn download(&self, key: Sha256) -> Result<Option<Vec<u8>>> {
        let Some(result) = self.action_result(key, Urgency::Foreground)? else { return Ok(None) };
        if let Some(blob) = BlobId::from_action_result(&result) {
            let url = self.address.of("cas", blob.digest);
            let content = self.ask(Request::new("GET", &url), blob.size, Urgency::Foreground)?;
            // A server may drop a blob before the result that names it.
            if content.as_ref().is_none_or(|it| BlobId::of(it) == blob) {
                return Ok(content);
            }
        }
        self.damaged.lock().insert(key);
        self.fail(format_args!("has a damaged result, which was not used"));
        // Other entries may be sound, but a server with nothing else is given up in the end.
        self.patience.lose(2 * USUAL_DELAY);
        Ok(None)
    }

    fn action_result(&self, key: Sha256, urgency: Urgency) -> Result<Option<Vec<u8>>> {
        let url = self.address.of("ac", key);
        let result = self.ask(Request::new("GET", &url), LARGEST_ACTION_RESULT, urgency)?;
        if result.as_ref().is_some_and(|it| it.trim_ascii_start().starts_with(b"<")) {
            bail!("it answers with a web page, perhaps to ask for a login");
        }
        Ok(result)
    }

    /// Stores `entry` under `key`.
    pub(super) fn push(&self, key: Sha256, entry: &[u8]) {
        self.write(|| self.upload(key, entry));
    }

    /// Stores what `entry` gives, unless the server has a whole entry for `key`.
    pub(super) fn push_if_missing(&self, key: Sha256, entry: impl FnOnce() -> Option<Vec<u8>>) {
        self.write(|| {
            let result = self.action_result(key, Urgency::Background)?;
            match result.and_then(|it| BlobId::from_action_result(&it)) {
                Some(blob) if self.has(blob)? => Ok(()),
                _ => entry().map_or(Ok(()), |entry| self.upload(key, &entry)),
            }
        });
    }

    /// After a failure nothing more is written. Reading goes on: it may need fewer rights.
    fn write(&self, write: impl FnOnce() -> Result<()>) {
        if !self.is_unwritable.load(Ordering::Relaxed)
            && let Err(why) = write()
        {
            self.is_unwritable.store(true, Ordering::Relaxed);
            self.fail(format_args!("did not get every result: {}", why.message()));
        }
    }

    /// The blob goes first, so that no reader finds a result without it.
    fn upload(&self, key: Sha256, entry: &[u8]) -> Result<()> {
        let (blob, is_damaged) = (BlobId::of(entry), self.damaged.lock().contains(&key));
        if is_damaged || !self.has(blob)? {
            self.put(&self.address.of("cas", blob.digest), entry)?;
        }
        self.put(&self.address.of("ac", key), &blob.to_action_result())
    }

    fn has(&self, blob: BlobId) -> Result<bool> {
        let url = self.address.of("cas", blob.digest);
        Ok(self.ask(Request::new("HEAD", &url), 0, Urgency::Background)?.is_some())
    }

    fn put(&self, url: &str, content: &[u8]) -> Result<()> {
        let mut request = Request::new("PUT", url);
        request.payload = Payload::Bytes(content);
        request.headers.push(("Content-Type".into(), "application/octet-stream".into()));
        self.ask(request, 0, Urgency::Background)?.map(drop).ok_or_else(|| refusal(404))
    }

    /// From now on, the time that uploads take is lost to the build.
    pub(super) fn start_awaiting(&self) {
        self.is_awaited.store(true, Ordering::Relaxed);
    }

    /// The first `most` bytes of the answer, or `None` if the server has no such thing.
    fn ask(&self, mut request: Request, most: u64, urgency: Urgency) -> Result<Option<Vec<u8>>> {
        let holds_up_build =
            || urgency == Urgency::Foreground || self.is_awaited.load(Ordering::Relaxed);
        let (started, mut content) = (Instant::now(), Vec::new());
        let time = if holds_up_build() { self.patience.left() } else { self.timeout };
        request.deadline = Some(started + time);
        request.headers.extend(self.authorization.clone().map(|it| ("Authorization".into(), it)));
        let status = self.client.send(&request).and_then(|response| {
            if response.status == 200 {
                response.body.take(most).read_to_end(&mut content)?;
            }
            Ok(response.status)
        });
        if holds_up_build() {
            let sent = if let Payload::Bytes(bytes) = request.payload { bytes.len() } else { 0 };
            self.patience.count_request(started..Instant::now(), sent + content.len());
        }
        match status.map_err(Error::new)? {
            200..300 => Ok(Some(content)),
            404 => Ok(None),
            status => Err(refusal(status)),
        }
    }
}

/// The server's own words are left out, since they may repeat a secret.
fn refusal(status: u16) -> Error {
    let meaning = match status {
        300..=399 => ", a redirect, perhaps to a login page",
        401 | 403 => "; check RANT_CACHE_TOKEN, or RANT_CACHE_USER and RANT_CACHE_PASSWORD",
        405 => ", so it takes no uploads there",
        407 => ", so the proxy wants a login",
        413 => ", so a result is larger than it allows",
        507 => ", so its disk is full",
        _ => "",
    };
    Error::new(format_args!("it answers with status {status}{meaning}"))
}
