//! `<get>`: downloads files.

mod download;

use std::path::{Path, PathBuf};

use rant_engine::{At, Context, Effects, Element, Result, Task, bail};
use rant_platform::files::is_read_only;
use rant_types::collections::{Collection, all_resources};
use rant_types::http::url;
use rant_types::mappers::Mapping;
use rant_types::resource::url_effects;

use self::download::Download;

/// Downloads what URLs name. A download that fails leaves the file as it was.
#[derive(Element)]
pub(super) struct Get {
    /// The URL: `http:`, `https:`, `file:` or `jar:`.
    src: Option<String>,
    /// The file to write, or the directory to write into.
    dest: Option<PathBuf>,
    /// Whether to log a dot for every 100 KiB, and the times of the file.
    verbose: bool,
    /// Whether to log only errors.
    quiet: bool,
    /// Whether the build goes on after a download fails.
    ignore_errors: bool,
    /// Whether a file is fetched only if it is newer than the local one, which then gets its time.
    use_timestamp: bool,
    /// Whether a file that exists is left as it is.
    skip_existing: bool,
    /// The name for basic authentication.
    user_name: Option<String>,
    /// The password for basic authentication.
    password: Option<String>,
    /// Whether the name and the password also go to where a redirect leads.
    authenticate_on_redirect: bool,
    /// How many seconds a download may take; 0 for no limit.
    #[element(default = "0")]
    max_time: i64,
    /// How often to ask a server that answers with an error.
    #[element(default = "3")]
    retries: i32,
    /// Whether a cache on the way may answer.
    #[element(default = "true")]
    http_use_caches: bool,
    /// The `User-Agent` header.
    user_agent: Option<String>,
    /// Whether the server may compress what it sends, which is then expanded.
    try_gzip_encoding: bool,
    /// More headers for each request.
    #[element(child, name = "header")]
    headers: Vec<Header>,
    #[element(flatten)]
    mapping: Mapping,
    /// URLs to download into `dest`.
    #[element(nested)]
    collections: Vec<Collection>,
}

/// A header of a request.
#[derive(Element)]
struct Header {
    /// Its name.
    name: String,
    /// Its value.
    value: String,
}

impl Task for Get {
    fn effects(&self, _: &Context) -> Effects {
        let source = self.src.as_deref().map_or_else(Effects::none, url_effects);
        source.reads_inputs().writes(self.dest.as_deref().map(|it| self.mapping.targets_from(it)))
    }

    fn run(&self, build: &Context) -> Result<()> {
        if self.retries <= 0 {
            build.warn(format_args!(
                "Setting retries to {} will make the task not even try to reach the URI at all",
                self.retries
            ));
        }
        let mut urls = Vec::from_iter(self.src.clone());
        for resource in all_resources(&self.collections, build)? {
            let Some(url) = resource.url() else {
                bail!("Only URLProvider resources are supported")
            };
            urls.push(url);
        }
        if urls.is_empty() {
            bail!("at least one source is required");
        }
        let Some(dest) = &self.dest else { bail!("dest attribute is required") };
        if is_read_only(dest) {
            bail!("Can't write to {}", dest.display());
        }
        if urls.len() > 1 {
            if dest.is_file() {
                bail!("The specified destination is not a directory");
            }
            build.files().create_dirs(dest).at(dest)?;
        }
        for url in &urls {
            if let Some(file) = self.destination(url, dest, build)? {
                Download { task: self, url, file: &file, build }.run()?;
            }
        }
        Ok(())
    }
}

impl Get {
    fn destination(&self, url: &str, dest: &Path, build: &Context) -> Result<Option<PathBuf>> {
        if !dest.is_dir() {
            return Ok(Some(dest.to_owned()));
        }
        let Some(mapper) = self.mapping.mapper() else {
            return Ok(url::path(url)
                .trim_end_matches('/')
                .rsplit('/')
                .next()
                .map(|it| dest.join(it)));
        };
        let problem = match mapper.map(url, build)?.as_slice() {
            [name] => return Ok(Some(dest.join(name))),
            [] => "can't handle it",
            _ => "returns multiple file names",
        };
        build.warn(format_args!("skipping {url} - mapper {problem}"));
        Ok(None)
    }
}
