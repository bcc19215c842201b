//! `<unzip>`, `<unjar>` and `<unwar>`: expand zip files.

use std::collections::HashSet;
use std::io;

use rant_engine::{Context, Effect, Effects, Element, Error, Result, Task};
use rant_types::archive::ZipIndex;
use rant_types::formats::Zone;
use rant_types::resource::Resource;
use rayon::prelude::*;

use super::{Destination, Expansion};

/// The fewest files that are worth writing on another thread.
const BATCH: usize = 16;

/// Expands zip files, jars and wars. The files get no permissions from the archive.
#[derive(Element)]
pub(in crate::archive) struct Unzip {
    #[element(flatten)]
    expansion: Expansion,
    /// Whether a name in a Unicode extra field wins over the ordinary one.
    #[element(default = "true")]
    scan_for_unicode_extra_fields: bool,
}

impl Task for Unzip {
    fn effects(&self, _: &Context) -> Effects {
        self.expansion.effects()
    }

    fn run(&self, build: &Context) -> Result<()> {
        self.expansion.run(build, |archive, destination| self.expand(archive, destination, build))
    }
}

impl Unzip {
    fn expand(
        &self,
        archive: &Resource,
        destination: &mut Destination<'_>,
        build: &Context,
    ) -> io::Result<usize> {
        let Some(file) = archive.file() else {
            return Err(
                Error::new("only filesystem based resources are supported by this task.").into()
            );
        };
        self.expansion.announce(archive, build);
        build.permit(|| Effect::Reads(file.to_owned()))?;
        let index =
            ZipIndex::read_with(file, self.expansion.encoding, self.scan_for_unicode_extra_fields)?;
        let zone = Zone::of(build)?.rules();
        let mut files = Vec::new();
        for entry in index.entries() {
            files.extend(
                destination.place(&entry.name, entry.modified(&zone))?.map(|it| (entry, it)),
            );
        }
        // Of the entries that land on one file, the last remains, or the newest without `overwrite`.
        if !self.expansion.overwrite {
            files.reverse();
            files.sort_by_cached_key(|(entry, _)| entry.modified(&zone));
        }
        let mut taken = HashSet::new();
        let last: Vec<_> =
            files.iter().rev().filter(|(_, target)| taken.insert(&target.path)).collect();
        let writes = last.into_par_iter().with_min_len(BATCH);
        writes.try_for_each(|(entry, target)| target.write(&mut index.open(entry)?, build))?;
        Ok(index.entries().len())
    }
}
