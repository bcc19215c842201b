//! `<symlink>`: makes, removes, records and restores symbolic links.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use rant_engine::{At, Choice, Context, Effects, Element, Error, Result, Task, bail, paths};
use rant_types::charset::Charset;
use rant_types::collections::FileSet;
use rant_types::property_file;

use super::removal::remove;
use crate::wording::{java_date, reason};

/// Makes or removes a symbolic link, or records links in files and restores them from those.
#[derive(Element)]
pub(super) struct Symlink {
    /// What to do.
    #[element(default = "single")]
    action: Action,
    /// The link. A relative name starts from the working directory, not from `basedir`.
    link: Option<String>,
    /// What the link points to.
    resource: Option<String>,
    /// The name of the file in which the links of each directory are recorded.
    link_file_name: Option<String>,
    /// Whether a new link replaces a file of its name.
    overwrite: bool,
    /// Whether a failure stops the build.
    #[element(default = "true")]
    fail_on_error: bool,
    /// The links to record, or the files to restore them from.
    #[element(child, name = "fileset")]
    file_sets: Vec<FileSet>,
}

#[derive(Choice)]
enum Action {
    Single,
    Delete,
    Record,
    Recreate,
}

impl Task for Symlink {
    fn effects(&self, _: &Context) -> Effects {
        match self.action {
            Action::Single => Effects::none().writes(self.link().ok().as_deref().map(absolute)),
            Action::Delete => Effects::none().removes(self.link().ok().as_deref().map(absolute)),
            // Links and recorded names may lead to any directory.
            Action::Record | Action::Recreate => {
                Effects::none().reads_inputs().writes(Effects::anywhere())
            }
        }
    }

    fn run(&self, build: &Context) -> Result<()> {
        let outcome = match self.action {
            Action::Single => match &self.resource {
                Some(resource) => self.link().and_then(|link| self.create(&link, resource, build)),
                None => Err(Error::new("Must define the resource to symlink to!")),
            },
            Action::Delete => self.link().and_then(|link| delete(&link, build)),
            Action::Record => self.record(build),
            Action::Recreate => self.recreate(build),
        };
        self.tolerate(outcome, build)
    }
}

impl Symlink {
    fn tolerate(&self, outcome: Result<()>, build: &Context) -> Result<()> {
        outcome.or_else(|error| {
            if self.fail_on_error {
                return Err(error);
            }
            build.info(error.message());
            Ok(())
        })
    }

    fn link(&self) -> Result<PathBuf> {
        let Some(link) = &self.link else { bail!("Must define the link name for symlink!") };
        Ok(paths::from_text(link).components().collect())
    }

    fn create(&self, link: &Path, resource: &str, build: &Context) -> Result<()> {
        let name = link.display();
        if link.symlink_metadata().is_ok() {
            if !self.overwrite {
                build.info(format_args!(
                    "Skipping symlink creation, since file at {name} already exists and overwrite \
                     is set to false"
                ));
                return Ok(());
            }
            remove(&absolute(link), build).map_err(|cause| {
                let attempt = "while trying to overwrite it with a symlink";
                Error::new(format_args!("Deletion of file at {name} failed, {attempt}"))
                    .with_help(reason(&cause))
            })?;
        }
        let target: PathBuf = paths::from_text(resource).components().collect();
        build.files().symlink(&target, &absolute(link)).map_err(|cause| {
            Error::new(format_args!("Failed to create symlink {name} to target {resource}"))
                .with_help(reason(&cause))
        })
    }

    fn record(&self, build: &Context) -> Result<()> {
        if self.file_sets.is_empty() {
            bail!("Fileset identifying links to record required");
        }
        let Some(file_name) = &self.link_file_name else {
            bail!("Name of file to record links in required")
        };
        let mut records = BTreeMap::<PathBuf, BTreeMap<String, String>>::new();
        for set in &self.file_sets {
            let scan = set.scan(build)?;
            for link in scan.files.iter().chain(&scan.dirs).filter_map(|it| it.file()) {
                let Some((dir, name)) = link.parent().zip(link.file_name()) else { continue };
                if link.is_symlink() {
                    let links =
                        records.entry(rant_platform::files::real_path(dir).at(dir)?).or_default();
                    links.insert(paths::to_text(name).into(), paths::to_text(&real(link)).into());
                }
            }
        }
        for (dir, links) in records {
            let (file, heading) = (dir.join(file_name), format!("Symlinks from {}", dir.display()));
            let text = listing(&heading, links.into_iter().collect(), build);
            build.files().write(&file, Charset::LATIN_1.encode(&text)).at(&file)?;
        }
        Ok(())
    }

    fn recreate(&self, build: &Context) -> Result<()> {
        if self.file_sets.is_empty() {
            bail!("File set identifying link file(s) required for action recreate");
        }
        for set in &self.file_sets {
            for record in set.scan(build)?.files {
                let Some(dir) = record.file().and_then(Path::parent) else { continue };
                let entries = property_file::read(&record.read(build)?, &record, build)?;
                let links: Vec<_> = entries.into_iter().map(|it| (it.key, it.value)).collect();
                build.info(listing("listing properties", links.clone(), build).trim_end());
                for (name, resource) in links {
                    self.tolerate(self.restore(&dir.join(name), &resource, build), build)?;
                }
            }
        }
        Ok(())
    }

    fn restore(&self, link: &Path, resource: &str, build: &Context) -> Result<()> {
        if link.is_symlink() {
            if real(link) == real(Path::new(resource)) {
                return Ok(());
            }
            remove(&absolute(link), build).at(link)?;
        }
        self.create(link, resource, build)
    }
}

fn delete(link: &Path, build: &Context) -> Result<()> {
    let name = link.display();
    if !link.is_symlink() {
        build.verbose(format_args!("Skipping deletion of {name} since it's not a symlink"));
        return Ok(());
    }
    build.info(format_args!("Removing symlink: {name}"));
    remove(&absolute(link), build).at(link)
}

/// The name of a link starts from the working directory, but effects name whole paths.
fn absolute(link: &Path) -> PathBuf {
    std::path::absolute(link).unwrap_or_else(|_| link.to_owned())
}

fn real(path: &Path) -> PathBuf {
    rant_platform::files::real_path(path).unwrap_or_else(|_| path.to_owned())
}

/// Links as the text of a property file.
fn listing(heading: &str, links: Vec<(String, String)>, build: &Context) -> String {
    property_file::store(&[heading, &java_date(SystemTime::now(), build)], links)
}
