//! Gives a build its cache, and reports on that.

mod size;

use std::env;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use rant_cache::{Cache, Server, ServerOptions, Store, Tally, Usage};
use rant_engine::{At, Context, Error, Event, Level, Listener, Result};
use rant_http::{Credentials, Proxy};
use rant_platform::conventions::rant_cache_dir;

use crate::args::CacheArgs;

/// The cache that the command line asks for, if any.
pub(crate) fn open(args: &CacheArgs) -> Result<Option<Arc<Cache>>> {
    if !args.is_on() {
        return Ok(None);
    }
    let local = Store::with_limit(folder()?, limit(args)?);
    let store = match (server(args)?, args.push) {
        (Some(server), true) => local.sharing_with(server),
        (Some(server), false) => local.reading_from(server),
        (None, false) => local,
        (None, true) => {
            let help = "give --cache-url, or set RANT_CACHE_URL".to_owned();
            return Err(Error::new("--cache-push has no server to push to").with_help(help));
        }
    };
    Ok(Some(Arc::new(Cache::new(store).verifying(args.verify))))
}

/// Finishes the cache when the build ends. Attached before the logger, it does so before the log's
/// last lines.
pub(crate) struct Finisher(pub(crate) Arc<Cache>);

impl Listener for Finisher {
    fn on(&self, event: Event<'_>, build: &Context) {
        if let Event::BuildFinished(..) = event {
            self.0.finish(build);
        }
    }

    fn level(&self) -> Level {
        Level::Error
    }
}

/// The last line of a build.
pub(crate) fn summary(tally: Tally, args: &CacheArgs) -> String {
    let tasks = format!("{} of {}", tally.hits, counted(tally.jobs, "cacheable task"));
    match (args.verify, tally.wrong_hits) {
        (false, _) => format!("restored {tasks}"),
        (true, 0) => format!("would have restored {tasks}, none wrongly"),
        (true, wrong) => format!("would have restored {tasks}, {wrong} wrongly"),
    }
}

/// What `--cache-info` prints.
pub(crate) fn info(args: &CacheArgs) -> Result<String> {
    let folder = folder()?;
    let usage = Store::new(folder.clone()).usage().at(&folder)?;
    let server = server(args)?.map_or("none".to_owned(), |it| it.public_url());
    let (folder, usage, limit) = (folder.display(), describe(usage), size::show(limit(args)?));
    Ok(format!("Folder: {folder}\nHolds:  {usage}\nLimit:  {limit}\nServer: {server}"))
}

/// Does `--cache-clear`, and gives what to print.
pub(crate) fn clear() -> Result<String> {
    let folder = folder()?;
    let usage = Store::new(folder.clone()).clear().at(&folder)?;
    Ok(format!("Removed {} from {}", describe(usage), folder.display()))
}

fn describe(usage: Usage) -> String {
    format!("{} ({})", counted(usage.results, "result"), size::show(usage.bytes))
}

fn counted(count: usize, thing: &str) -> String {
    format!("{count} {thing}{}", if count == 1 { "" } else { "s" })
}

fn folder() -> Result<PathBuf> {
    Ok(root()?.join("rant-results"))
}

/// Where rant keeps all that it can make again.
pub(crate) fn root() -> Result<PathBuf> {
    rant_cache_dir().ok_or_else(|| {
        Error::new("There is no home folder to keep the cache in")
            .with_help("set RANT_CACHE_DIR".to_owned())
    })
}

fn limit(args: &CacheArgs) -> Result<u64> {
    let given = args.size.clone().map(|it| ("--cache-size", it));
    let preset = || Some(("RANT_CACHE_SIZE", variable("RANT_CACHE_SIZE")?));
    let Some((source, text)) = given.or_else(preset) else { return Ok(Store::DEFAULT_LIMIT) };
    size::parse(&text).ok_or_else(|| {
        Error::new(format_args!("{source} is \"{text}\", which is not a size"))
            .with_help("write it like 500M or 20G".to_owned())
    })
}

fn server(args: &CacheArgs) -> Result<Option<Server>> {
    let url = args.url.clone().or_else(|| variable("RANT_CACHE_URL"));
    let Some(url) = url.filter(|it| !it.is_empty()) else { return Ok(None) };
    let mut options = ServerOptions::default();
    options.token = variable("RANT_CACHE_TOKEN");
    options.login = variable("RANT_CACHE_USER").map(|user| Credentials {
        user,
        password: variable("RANT_CACHE_PASSWORD").unwrap_or_default(),
    });
    options.proxy = Proxy::from_variables(&url, variable).map_err(Error::new)?;
    options.timeout = args.timeout.map_or(options.timeout, |it| Duration::from_secs(it.into()));
    Server::new(&url, options).map(Some)
}

/// An empty one counts as unset, since that is how CI services withhold a secret.
fn variable(name: &str) -> Option<String> {
    env::var(name).ok().filter(|it| !it.is_empty())
}
