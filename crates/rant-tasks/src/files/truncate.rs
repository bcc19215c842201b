//! `<truncate>`: sets the length of files.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use rant_engine::{At, Context, Effects, Element, Error, Result, Task, bail};
use rant_types::collections::{Collection, all_resources};

use crate::wording::reason;

/// Shortens files, or lengthens them with zeros.
#[derive(Element)]
pub(super) struct Truncate {
    /// The file to change.
    file: Option<PathBuf>,
    /// The new length in bytes, which may end in `K`, `M`, `G`, `T` or `P`; 0 if absent.
    length: Option<i64>,
    /// How much to add to the length, in place of `length`. It may be negative.
    adjust: Option<i64>,
    /// Whether a missing file is created.
    #[element(default = "true")]
    create: bool,
    /// Whether the missing directories of a new file are created.
    mkdirs: bool,
    /// The files to change.
    #[element(nested)]
    collections: Vec<Collection>,
}

impl Task for Truncate {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().rewrites_inputs()
    }

    fn run(&self, build: &Context) -> Result<()> {
        match self.length {
            Some(length @ ..0) => bail!("Cannot truncate to length {length}"),
            Some(_) if self.adjust.is_some() => {
                bail!("length and adjust are mutually exclusive options")
            }
            _ if self.file.is_none() && self.collections.is_empty() => bail!("No files specified."),
            _ => {}
        }
        let mut files = Vec::from_iter(self.file.clone());
        let mut seen: HashSet<_> = files.iter().cloned().collect();
        for resource in all_resources(&self.collections, build)? {
            let Some(file) = resource.file() else {
                bail!("path allows only filesystem resources.")
            };
            if seen.insert(file.to_owned()) {
                files.push(file.to_owned());
            }
        }
        files
            .iter()
            .filter(|file| self.create || file.is_file())
            .try_for_each(|it| self.resize(it, build))
    }
}

impl Truncate {
    fn resize(&self, path: &Path, build: &Context) -> Result<()> {
        if let Some(dir) = path.parent().filter(|_| self.mkdirs) {
            build.files().create_dirs(dir).at(dir)?;
        }
        let file = build.files().open_in_place(path).map_err(|cause| {
            let verb = if path.is_file() { "Could not open" } else { "Unable to create" };
            Error::new(format_args!("{verb} {}", path.display())).with_help(reason(&cause))
        })?;
        let old = file.metadata().at(path)?.len();
        let new = match self.adjust {
            Some(adjust) => old.checked_add_signed(adjust),
            None => self.length.unwrap_or(0).try_into().ok(),
        };
        match new {
            Some(new) if new == old => Ok(()),
            Some(new) => file.set_len(new).at(path),
            None => {
                bail!("Cannot truncate {} to less than nothing: it has {old} bytes", path.display())
            }
        }
    }
}
