//! Ant's loggers, and the one that writes JSON.

mod banners;
mod json;
mod palette;
mod text;
mod time;
mod xml;

use std::fs::File;
use std::path::Path;
use std::sync::Arc;

use rant_bridge::JavaListener;
use rant_cache::Cache;
use rant_engine::{Context, Error, Level, Listener, Result, did_you_mean};
use rant_jvm::ClassPath;

use self::banners::{ProjectBanners, TimeBanners};
use self::json::JsonLogger;
pub(crate) use self::json::SCHEMA_VERSION;
use self::palette::Palette;
use self::text::{Headings, TextLogger};
use self::xml::XmlLogger;
use crate::args::{Args, LogArgs};
use crate::console::{Console, Stream};

/// Where a logger writes.
#[derive(Clone)]
pub(crate) struct Streams {
    pub(crate) console: Console,
    pub(crate) out: Stream,
    pub(crate) err: Stream,
}

impl Streams {
    /// The standard streams, or the file of `-logfile`.
    pub(crate) fn open(args: &LogArgs, console: &Console) -> Result<Self> {
        let Some(file) = &args.log_file else { return Ok(Self::standard(console)) };
        console.open_log_file(file.clone(), File::create(file).map_err(|cause| {
            Error::new("Cannot write on the specified log file. Make sure the path exists and you have write permissions.")
                .with_help(format!("{}: {cause}", file.display()))
        })?);
        Ok(Self { console: console.clone(), out: Stream::LogFile, err: Stream::LogFile })
    }

    pub(crate) fn standard(console: &Console) -> Self {
        Self { console: console.clone(), out: Stream::Out, err: Stream::Err }
    }

    /// The same streams, for a class that the command line names.
    pub(crate) fn for_java(self) -> rant_bridge::Output {
        Box::new(move |stream, line| {
            let stream = if stream == rant_jvm::Stream::Out { self.out } else { self.err };
            self.console.line(stream, line);
        })
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Default,
    NoBanner,
    Xml,
    AnsiColor,
    Timestamped,
    BigProject,
    SimpleBigProject,
    Profile,
}

const CLASSES: [(&str, Kind); 8] = [
    ("org.apache.tools.ant.DefaultLogger", Kind::Default),
    ("org.apache.tools.ant.NoBannerLogger", Kind::NoBanner),
    ("org.apache.tools.ant.XmlLogger", Kind::Xml),
    ("org.apache.tools.ant.listener.AnsiColorLogger", Kind::AnsiColor),
    ("org.apache.tools.ant.listener.TimestampedLogger", Kind::Timestamped),
    ("org.apache.tools.ant.listener.BigProjectLogger", Kind::BigProject),
    ("org.apache.tools.ant.listener.SimpleBigProjectLogger", Kind::SimpleBigProject),
    ("org.apache.tools.ant.listener.ProfileLogger", Kind::Profile),
];

/// The names of the loggers that need no JVM.
pub(crate) fn native_classes() -> impl Iterator<Item = &'static str> {
    CLASSES.iter().map(|&(class, _)| class)
}

/// Gives `build` its logger, and those of `-listener`.
pub(crate) fn attach(
    args: &Args,
    streams: Streams,
    file: &Path,
    cache: Option<Arc<Cache>>,
    build: &Context,
) -> Result<()> {
    let log = &args.log;
    let add = |listener: Arc<dyn Listener>| build.project().add_listener(listener);
    match log.logger.as_deref().filter(|_| !log.silent) {
        _ if log.json => add(Arc::new(JsonLogger::new(streams.clone(), log.level(), file, cache))),
        None => attach_native(Kind::Default, log, &streams, build)?,
        Some(class) => match kind_of(class) {
            Some(kind) => attach_native(kind, log, &streams, build)?,
            None => {
                require_class("logger", class, build)?;
                let output = streams.clone().for_java();
                add(Arc::new(JavaListener::logger(class, log.level(), log.emacs, output, build)?));
            }
        },
    }
    for class in &log.listeners {
        match kind_of(class) {
            Some(Kind::Xml) => add(Arc::new(XmlLogger::new(None, Level::Debug))),
            Some(kind) => attach_native(kind, log, &streams, build)?,
            None => {
                require_class("listener", class, build)?;
                let output = Streams::standard(&streams.console).for_java();
                add(Arc::new(JavaListener::new(class, output, build)?));
            }
        }
    }
    Ok(())
}

/// The logger with this class name, with or without its package.
fn kind_of(class: &str) -> Option<Kind> {
    let is_named = |known: &str| known == class || known.rsplit('.').next() == Some(class);
    CLASSES.iter().find(|(known, _)| is_named(known)).map(|&(_, kind)| kind)
}

fn attach_native(kind: Kind, args: &LogArgs, streams: &Streams, build: &Context) -> Result<()> {
    let add = |listener: Arc<dyn Listener>| build.project().add_listener(listener);
    let mut logger = TextLogger::new(streams.clone(), args);
    match kind {
        Kind::Default => {}
        Kind::NoBanner => logger.headings = Headings::WhenNeeded,
        Kind::SimpleBigProject => logger.headings = Headings::WithProject,
        Kind::Timestamped => logger.has_timestamp = true,
        Kind::AnsiColor => logger.palette = Some(Palette::of(build)?),
        Kind::BigProject => {
            (logger.headings, logger.has_timestamp) = (Headings::WithProject, true);
            add(Arc::new(ProjectBanners(streams.clone())));
        }
        Kind::Profile => {
            logger.headings = Headings::None;
            add(Arc::new(TimeBanners::new(streams.clone())));
        }
        Kind::Xml => {
            add(Arc::new(XmlLogger::new(Some(streams.clone()), args.level())));
            return Ok(());
        }
    }
    add(Arc::new(logger));
    Ok(())
}

/// Fails, without starting a JVM, unless the class is on Ant's class path.
fn require_class(role: &str, class: &str, build: &Context) -> Result<()> {
    if ClassPath::default().has_class(class, build) {
        return Ok(());
    }
    let short_names = native_classes().filter_map(|it| it.rsplit('.').next());
    let help = did_you_mean(class, native_classes().chain(short_names));
    Err(Error::new(format_args!(
        "The specified {role} class {class} could not be used because Class not found: {class}"
    ))
    .with_help(help))
}
