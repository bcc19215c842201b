//! One download of `<get>`.

use std::fmt::Display;
use std::io::{self, Read, Write};
use std::path::Path;
use std::time::{Duration, Instant, SystemTime};

use flate2::read::MultiGzDecoder;
use rant_engine::{Context, Error, Event, Level, Result};
use rant_types::freshness::millis;
use rant_types::http::{Request, Response};

use super::Get;
use crate::wording::{java_date, java_failure, java_io_error};

const BYTES_PER_DOT: u64 = 100 << 10;
const DOTS_PER_LINE: u64 = 52;

pub(super) struct Download<'a> {
    pub(super) task: &'a Get,
    pub(super) url: &'a str,
    pub(super) file: &'a Path,
    pub(super) build: &'a Context,
}

enum Failure {
    /// The server said no.
    Refused(Error),
    /// The connection or the disk failed.
    Broken(Error),
}

impl Download<'_> {
    pub(super) fn run(&self) -> Result<()> {
        let (url, file) = (self.url, self.file.display());
        if self.task.skip_existing && self.file.exists() {
            self.say(format_args!("Destination already exists (skipping): {file}"));
            return Ok(());
        }
        self.say(format_args!("Getting: {url}"));
        self.say(format_args!("To: {file}"));
        let deadline = self.deadline();
        let error = match self.fetch(deadline) {
            Ok(()) => return Ok(()),
            Err(Failure::Refused(error)) => error,
            Err(_) if deadline.is_some_and(|it| Instant::now() >= it) => {
                let seconds = self.task.max_time;
                Error::new(format_args!(
                    "The GET operation took longer than {seconds} seconds, stopping it."
                ))
            }
            Err(Failure::Broken(error)) => {
                self.say(format_args!("Error getting {url} to {file}"));
                return if self.task.ignore_errors { Ok(()) } else { Err(error) };
            }
        };
        if !self.task.ignore_errors {
            return Err(error);
        }
        self.say(error.message());
        Ok(())
    }

    /// When `maxtime` is over. All tries share it.
    fn deadline(&self) -> Option<Instant> {
        let seconds = self.task.max_time.try_into().ok().filter(|&it| it > 0)?;
        Instant::now().checked_add(Duration::from_secs(seconds))
    }

    fn fetch(&self, deadline: Option<Instant>) -> Result<(), Failure> {
        let local = self.file.metadata().and_then(|it| it.modified()).ok();
        let local = local.filter(|_| self.task.use_timestamp);
        if let Some(time) = local.filter(|_| self.task.verbose) {
            self.say(format_args!("local file date : {}", java_date(time, self.build)));
        }
        let response = self.ask(self.request(local), deadline)?;
        let is_current = |(remote, local)| millis(remote) <= millis(local);
        let is_http = self.url.starts_with("http");
        if response.status == 304 || is_http && response.modified.zip(local).is_some_and(is_current)
        {
            self.say("Not modified - so not downloaded");
            return Ok(());
        }
        let saved = self.save(response);
        self.build.emit(Event::ProgressEnded);
        saved.map_err(Failure::Broken)
    }

    fn request(&self, local: Option<SystemTime>) -> Request {
        let task = self.task;
        let mut request = Request::new(self.url);
        request.if_modified_since = local;
        request.authenticates_on_redirect = task.authenticate_on_redirect;
        if task.user_name.is_some() || task.password.is_some() {
            let [name, password] =
                [&task.user_name, &task.password].map(|it| it.clone().unwrap_or_default());
            request.credentials = Some((name, password));
        }
        let no_cache = (!task.http_use_caches).then_some("no-cache");
        let standard = [
            ("User-Agent", task.user_agent.as_deref()),
            ("Accept-Encoding", task.try_gzip_encoding.then_some("gzip")),
            ("Cache-Control", no_cache),
            ("Pragma", no_cache),
        ];
        let standard = standard.into_iter().filter_map(|(name, value)| Some((name, value?)));
        let own = task.headers.iter().map(|it| (it.name.trim(), it.value.trim()));
        let own = own.filter(|(name, value)| !name.is_empty() && !value.is_empty());
        let own = own.inspect(|(name, _)| self.say(format_args!("Adding header '{name}' ")));
        request
            .headers
            .extend(standard.chain(own).map(|(name, value)| (name.into(), value.into())));
        request
    }

    fn ask(&self, mut request: Request, deadline: Option<Instant>) -> Result<Response, Failure> {
        let mut help = None;
        for _ in 0..self.task.retries {
            request.timeout = deadline.map(|it| it.saturating_duration_since(Instant::now()));
            let response = request.send_watching(self.build, |redirect| {
                let how = if redirect.is_permanent { " permanently" } else { "" };
                self.say(format_args!("{}{how} moved to {}", redirect.from, redirect.to));
            });
            let response = response.map_err(Failure::Broken)?;
            if response.status == 401 {
                let help = "check `username` and `password`".to_owned();
                return Err(Failure::Refused(
                    Error::new("HTTP Authorization failure").with_help(help),
                ));
            }
            help = Some(format!("the server answered with status {}", response.status));
            match response.successful() {
                Ok(response) => return Ok(response),
                Err(error) => self.say(format_args!("Error opening connection {error}")),
            }
        }
        let error = Error::new(format_args!("Can't get {} to {}", self.url, self.file.display()));
        if !self.task.ignore_errors {
            self.say(error.message());
        }
        Err(Failure::Refused(error.with_help(help)))
    }

    fn save(&self, response: Response) -> Result<()> {
        let unwritable = |cause: io::Error| java_failure(&cause, self.file);
        let unreadable = |cause: io::Error| {
            cause.downcast().unwrap_or_else(|other| Error::new(java_io_error(&other)))
        };
        let Response { mut body, mut length, modified, .. } = response;
        if response.is_gzipped && self.task.try_gzip_encoding {
            (body, length) = (Box::new(MultiGzDecoder::new(body)), None);
        }
        let mut file = self.build.files().create(self.file).map_err(unwritable)?;
        let (mut buffer, mut received) = (vec![0; 64 << 10], 0);
        while let count @ 1.. = body.read(&mut buffer).map_err(unreadable)? {
            file.write_all(&buffer[..count]).map_err(unwritable)?;
            let before = received;
            received += count as u64;
            let line = BYTES_PER_DOT * DOTS_PER_LINE;
            if received / line > before / line {
                self.dots(DOTS_PER_LINE);
            }
            if !self.task.quiet {
                self.build.emit(Event::Progress(received, length));
            }
        }
        self.dots((received % (BYTES_PER_DOT * DOTS_PER_LINE)).div_ceil(BYTES_PER_DOT));
        if let Some(time) = modified.filter(|_| self.task.use_timestamp) {
            if self.task.verbose {
                self.say(format_args!("last modified = {}", java_date(time, self.build)));
            }
            _ = file.as_file().set_modified(time);
        }
        file.commit().map_err(unwritable)
    }

    fn dots(&self, count: u64) {
        if self.task.verbose && count > 0 {
            self.say((0..count).map(|_| '.').collect::<String>());
        }
    }

    fn say(&self, message: impl Display) {
        if !self.task.quiet {
            self.build.log(Level::Info, message);
        }
    }
}
