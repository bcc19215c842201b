//! `<propertyfile>`: edits a property file.

use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use rant_engine::{At, Choice, Context, Effects, Element, Result, Task, bail};
use rant_platform::conventions::LINE_SEPARATOR;
use rant_types::charset::Charset;
use rant_types::formats::{DateFormat, DateUnit, DecimalFormat, Locale, Zone};
use rant_types::property_file::{self, Layout};

use crate::wording::java_failure;

/// Sets, counts up and removes the entries of a property file, and keeps its comments.
#[derive(Element)]
pub(super) struct PropertyFile {
    /// The file, which is made if need be.
    #[element(missing = "file token must not be null.")]
    file: PathBuf,
    /// A comment for its first line.
    comment: Option<String>,
    /// Whether it is written as Java would, without its comments and in no order.
    jdk_properties: bool,
    /// A change.
    #[element(child)]
    entry: Vec<Entry>,
}

/// A change to one entry.
#[derive(Element)]
struct Entry {
    /// Its key.
    #[element(missing = "key is mandatory")]
    key: String,
    /// What is set, added or subtracted. For a date it may be `now`.
    value: Option<String>,
    /// What stands in for the entry if the file lacks it. For a date it may be `now`.
    default: Option<String>,
    /// How the entry is read.
    #[element(default = "string")]
    r#type: Kind,
    /// What is done to it.
    #[element(default = "=")]
    operation: Operation,
    /// How a number or date is written, as for Java's `DecimalFormat` or `SimpleDateFormat`.
    pattern: Option<String>,
    /// What is added to or subtracted from a date.
    #[element(default = "day")]
    unit: DateUnit,
}

#[derive(Choice, Clone, Copy, PartialEq)]
enum Kind {
    Int,
    Date,
    String,
}

#[derive(Choice, Clone, Copy, PartialEq)]
enum Operation {
    #[element(name = "+")]
    Add,
    #[element(name = "-")]
    Subtract,
    #[element(name = "=")]
    Set,
    #[element(name = "del")]
    Delete,
}

impl Task for PropertyFile {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().reads(&self.file).writes(&self.file)
    }

    fn run(&self, build: &Context) -> Result<()> {
        let (file, name) = (&self.file, self.file.display());
        let old = read_if_there(file, build)?;
        let doing = if old.is_some() { "Updating" } else { "Creating new" };
        build.info(format_args!("{doing} property file: {name}"));
        // To Ant, a file that is there but empty has one blank line.
        let old = old.map(|bytes| if bytes.is_empty() { LINE_SEPARATOR.into() } else { bytes });
        let mut layout = Layout::read(&old.unwrap_or_default(), &name, build)?;
        for entry in &self.entry {
            entry.apply(&mut layout, build)?;
        }
        let text = if self.jdk_properties {
            let entries = layout.entries().map(|(key, value)| (key.to_owned(), value.to_owned()));
            store(self.comment.as_deref(), entries.collect(), build)?
        } else {
            let dates = DateFormat::new("EEE, dd MMM yyyy HH:mm:ss Z")?.in_zone(Zone::of(build)?);
            let now = dates.format(SystemTime::now());
            layout.to_text(self.comment.as_deref(), &now, |line| dates.parse(line).is_some())
        };
        build.files().write(file, Charset::LATIN_1.encode(&text)).map_err(|cause| {
            let lacks_dir = cause.kind() == ErrorKind::NotFound;
            let help = lacks_dir.then(|| "make its directory first, with <mkdir>".to_owned());
            java_failure(&cause, file).with_help(help)
        })
    }
}

impl Entry {
    fn apply(&self, layout: &mut Layout, build: &Context) -> Result<()> {
        self.check()?;
        if self.operation == Operation::Delete {
            layout.remove(&self.key);
            return Ok(());
        }
        let old = layout.entries().find(|&(key, _)| key == self.key).map(|(_, value)| value);
        let (value, default) = (self.value.as_deref(), self.default.as_deref());
        let start = match (self.operation, old) {
            (Operation::Set, Some(_)) => value.or(old),
            (Operation::Set, None) => default.or(value),
            _ => old.or(default),
        };
        let start = start.unwrap_or_default();
        let new = match (self.r#type, self.operation) {
            (Kind::Int, _) => self.number(start)?,
            (Kind::Date, _) => self.date(start, build)?,
            (Kind::String, Operation::Add) => [start, value.unwrap_or_default()].concat(),
            (Kind::String, _) => start.to_owned(),
        };
        layout.set(&self.key, new);
        Ok(())
    }

    fn check(&self) -> Result<()> {
        let (key, is_string) = (&self.key, self.r#type == Kind::String);
        if is_string && self.operation == Operation::Subtract {
            bail!("- is not supported for string properties (key:{key})");
        }
        if self.value.is_none() && self.default.is_none() && self.operation != Operation::Delete {
            bail!("\"value\" and/or \"default\" attribute must be specified (key: {key})");
        }
        if is_string && self.pattern.is_some() {
            bail!("pattern is not supported for string properties (key: {key})");
        }
        Ok(())
    }

    fn sign(&self) -> i64 {
        match self.operation {
            Operation::Add => 1,
            Operation::Subtract => -1,
            Operation::Set | Operation::Delete => 0,
        }
    }

    fn number(&self, start: &str) -> Result<String> {
        let format = DecimalFormat::new(self.pattern.as_deref().unwrap_or("#,##0.###"))?;
        let step = self.value.as_deref().and_then(|it| format.parse(it)).unwrap_or(1);
        let start = format.parse(start).unwrap_or(0);
        Ok(format.format(start.saturating_add(step.saturating_mul(self.sign()))))
    }

    fn date(&self, start: &str, build: &Context) -> Result<String> {
        let format = DateFormat::new(self.pattern.as_deref().unwrap_or("yyyy/MM/dd HH:mm"))?
            .in_locale(Locale::of_user(build)?)
            .in_zone(Zone::of(build)?);
        let start = format.parse(start).unwrap_or_else(SystemTime::now);
        if self.operation == Operation::Set {
            return Ok(format.format(start));
        }
        let Some(step) = self.value.as_ref().and_then(|it| it.parse::<i32>().ok()) else {
            bail!("Value not an integer on {}", self.key);
        };
        Ok(format.format(self.unit.add(i64::from(step) * self.sign(), start, &Zone::of(build)?)?))
    }
}

/// The content of a file, if there is one.
pub(super) fn read_if_there(file: &Path, build: &Context) -> Result<Option<Vec<u8>>> {
    match build.files().read(file) {
        Err(cause) if cause.kind() == ErrorKind::NotFound => Ok(None),
        content => content.map(Some).at(file),
    }
}

/// A property file as Java writes it now.
pub(super) fn store(
    comment: Option<&str>,
    entries: Vec<(String, String)>,
    build: &Context,
) -> Result<String> {
    let now = date_comment(build)?;
    Ok(property_file::store(&Vec::from_iter(comment.into_iter().chain([&*now])), entries))
}

/// The time, as Java writes it at the head of a property file.
pub(super) fn date_comment(build: &Context) -> Result<String> {
    Ok(DateFormat::new("EEE MMM dd HH:mm:ss zzz yyyy")?
        .in_zone(Zone::of(build)?)
        .format(SystemTime::now()))
}
