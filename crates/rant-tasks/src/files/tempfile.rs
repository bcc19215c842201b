//! `<tempfile>`: finds a name that no file has.

use std::hash::{BuildHasher, RandomState};
use std::path::PathBuf;

use rant_engine::{Context, Effects, Element, Error, Result, Task, paths};

use super::removal::remove_when_build_ends;
use crate::wording::reason;

/// Ant draws the number in the name from the positive `int`s.
const LARGEST_NUMBER: u64 = i32::MAX as u64;

/// Sets a property to the name of a file that does not exist yet.
#[derive(Element)]
pub(super) struct TempFile {
    /// The property to set.
    #[element(missing = "no property specified")]
    property: String,
    /// The directory of the file.
    #[element(default = ".")]
    dest_dir: PathBuf,
    /// How the name begins.
    #[element(default = "null")]
    prefix: String,
    /// How the name ends.
    suffix: Option<String>,
    /// Whether the file is removed when the build ends.
    delete_on_exit: bool,
    /// Whether the file is created, empty and for its owner alone.
    create_file: bool,
}

impl Task for TempFile {
    fn effects(&self, _: &Context) -> Effects {
        let file = self.file_with(0);
        Effects::none()
            .writes(file.parent().filter(|_| self.create_file))
            .removes(file.parent().filter(|_| self.delete_on_exit))
            .sets(&self.property)
    }

    fn run(&self, build: &Context) -> Result<()> {
        let file = loop {
            let file = self.file_with(RandomState::new().hash_one(&self.prefix) % LARGEST_NUMBER);
            if file.symlink_metadata().is_err() {
                break file;
            }
        };
        if self.create_file {
            let files = build.files();
            files.create_empty(&file).and_then(|_| files.set_mode(&file, 0o600)).map_err(
                |cause| {
                    let dir = self.dest_dir.display();
                    Error::new(format_args!("Could not create tempfile in {dir}"))
                        .with_help(reason(&cause))
                },
            )?;
        }
        if self.delete_on_exit {
            remove_when_build_ends(&file, build)?;
        }
        build.set_property(&self.property, paths::to_text(&file).into_owned())
    }
}

impl TempFile {
    fn file_with(&self, number: u64) -> PathBuf {
        let name = format!("{}{number}{}", self.prefix, self.suffix.as_deref().unwrap_or_default());
        paths::resolve(&self.dest_dir, name.trim_start_matches('/'))
    }
}
