//! `<untar>`: expands tar files.

use rant_engine::{Context, Effects, Element, Result, Task};
use rant_types::archive::{Compression, tar};

use super::Expansion;

/// Expands tar files. The files get no permissions from the archive, and links become empty files.
#[derive(Element)]
pub(in crate::archive) struct Untar {
    #[element(flatten)]
    expansion: Expansion,
    /// How the archives are compressed.
    #[element(default = "none")]
    compression: Compression,
}

impl Task for Untar {
    fn effects(&self, _: &Context) -> Effects {
        self.expansion.effects()
    }

    fn run(&self, build: &Context) -> Result<()> {
        self.expansion.run(build, |archive, destination| {
            let input = self.compression.decoder(archive.open(build)?)?;
            self.expansion.announce(archive, build);
            let (mut count, mut links) = (0, 0);
            tar::read_each(input, self.expansion.encoding, |entry, content| {
                count += 1;
                let Some(target) = destination.place(&entry.name, Some(entry.modified))? else {
                    return Ok(());
                };
                links += usize::from(entry.is_link);
                target.write(content, build)
            })?;
            if links > 0 {
                build
                    .remark(format_args!("as with Ant, the links in {archive} became empty files"));
            }
            Ok(count)
        })
    }
}
