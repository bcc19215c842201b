//! `<touch>`: sets when files last changed, and creates those that are missing.

use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime, UNIX_EPOCH};

use rant_engine::{Context, Effects, Element, Error, Level, Result, Task, bail};
use rant_platform::files::is_read_only;
use rant_types::collections::Collection;
use rant_types::formats::parse_date_time;
use rant_types::freshness::millis;
use rant_types::mappers::Mapping;
use rant_types::resource::Resource;

use crate::wording::{detail, reason};

/// Sets the time at which files last changed, and creates those that are missing.
#[derive(Element)]
pub(super) struct Touch {
    /// The file to touch.
    file: Option<PathBuf>,
    /// The time, in milliseconds since 1970. Without it and `datetime`, the present.
    millis: Option<i64>,
    /// The time, such as `06/28/2000 2:02 pm`, or `now`.
    date_time: Option<String>,
    /// The form of `datetime`, as a `SimpleDateFormat` pattern.
    pattern: Option<String>,
    /// Whether the missing directories of a new file are created.
    mkdirs: bool,
    /// Whether to name each file that is created.
    #[element(default = "true")]
    verbose: bool,
    #[element(flatten)]
    mapping: Mapping,
    /// The files to touch. A fileset's directories count too.
    #[element(nested)]
    collections: Vec<Collection>,
}

impl Task for Touch {
    fn effects(&self, build: &Context) -> Effects {
        if self.mapping.is_set() {
            Effects::none().reads_inputs().writes(self.mapping.targets_from(build.base_dir()))
        } else {
            Effects::none().rewrites_inputs()
        }
    }

    fn run(&self, build: &Context) -> Result<()> {
        if self.file.is_none() && self.collections.is_empty() {
            bail!("Specify at least one source--a file or resource collection.");
        }
        if self.file.as_deref().is_some_and(Path::is_dir) {
            bail!("Use a resource collection to touch directories.");
        }
        let time = self.time(build)?;
        let keeps_times = time.is_none() && self.date_time.is_none();
        let mut sources = Vec::from_iter(self.file.clone().map(Resource::from_file));
        let mut dirs = Vec::new();
        for collection in &self.collections {
            if let Some(set) = collection.as_file_set() {
                let mut scan = set.scan(build)?;
                sources.append(&mut scan.files);
                dirs.append(&mut scan.dirs);
            } else {
                sources.append(&mut collection.resources(build)?);
            }
        }
        for source in sources.iter().chain(&dirs) {
            let Some(file) = source.original_file() else { bail!("Can't touch {source}") };
            let Some(mapper) = self.mapping.mapper() else {
                if source.file().is_some() {
                    self.touch(file, time, build)?;
                } else if build.files().set_modified(file, time).is_err() {
                    // Ant creates no file that it knows under another name.
                    build.log_unlabelled(Level::Warning, "Failed to change file modification time");
                }
                continue;
            };
            let time = if keeps_times { source.modified() } else { time };
            for name in mapper.map(&source.native_name(), build)? {
                self.touch(&build.resolve(&name), time, build)?;
            }
        }
        Ok(())
    }
}

impl Touch {
    /// The time to set, unless it is the present.
    fn time(&self, build: &Context) -> Result<Option<SystemTime>> {
        let millis = match self.date_time.as_deref() {
            Some(text) if text.eq_ignore_ascii_case("now") => return Ok(None),
            Some(text) => match millis(parse_date_time(text, self.pattern.as_deref(), build)?) {
                ..0 => bail!(
                    "Date of {text} results in negative milliseconds value relative to epoch \
                     (January 1, 1970, 00:00:00 GMT)."
                ),
                millis => Some(millis),
            },
            None => self.millis,
        };
        let since = millis.and_then(|it| it.try_into().ok()).map(Duration::from_millis);
        Ok(since.and_then(|since| UNIX_EPOCH.checked_add(since)))
    }

    fn touch(&self, file: &Path, time: Option<SystemTime>, build: &Context) -> Result<()> {
        let (name, files) = (file.display(), build.files());
        if !file.exists() {
            build.log(detail(self.verbose), format_args!("Creating {name}"));
            let created = if self.mkdirs { files.create_parents(file) } else { Ok(()) };
            created.and_then(|()| files.open_in_place(file)).map_err(|cause| {
                let help = match file.parent() {
                    Some(dir) if !dir.exists() => "`mkdirs=\"true\"` creates its directory".into(),
                    _ => reason(&cause),
                };
                Error::new(format_args!("Could not create {name}")).with_help(help)
            })?;
        } else if is_read_only(file) {
            bail!("Can not change modification date of read-only file {name}");
        }
        if files.set_modified(file, time).is_err() {
            build.warn(format_args!("Failed to change file modification time for {name}"));
        }
        Ok(())
    }
}
