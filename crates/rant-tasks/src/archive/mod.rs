//! Tasks that pack and unpack.

mod clock;
mod ear;
mod expand;
mod jar;
mod lost_modes;
mod manifest;
mod manifestclasspath;
mod pack;
mod tar;
mod unpack;
mod war;
mod zip;

use rant_engine::Registry;
use rant_types::archive::Contents;
use rant_types::resource::Resource;

pub(crate) fn register(registry: &mut Registry) {
    registry.task::<ear::Ear>("ear");
    registry.task::<expand::Untar>("untar");
    registry.task::<expand::Unzip>("unjar");
    registry.task::<expand::Unzip>("unwar");
    registry.task::<expand::Unzip>("unzip");
    registry.task::<jar::Jar>("jar");
    registry.task::<manifest::ManifestTask>("manifest");
    registry.task::<manifestclasspath::ManifestClassPath>("manifestclasspath");
    registry.task::<pack::Bzip2>("bzip2");
    registry.task::<pack::Gzip>("gzip");
    registry.task::<pack::Xz>("xz");
    registry.task::<tar::Tar>("tar");
    registry.task::<unpack::Bunzip2>("bunzip2");
    registry.task::<unpack::Gunzip>("gunzip");
    registry.task::<unpack::Unxz>("unxz");
    registry.task::<war::War>("war");
    registry.task::<zip::Zip>("zip");
}

/// Each source with the name of its entry.
fn entries(sources: &[Contents]) -> Vec<(String, &Resource)> {
    let mut entries = Vec::new();
    for Contents { dirs, files, placement, .. } in sources {
        for (all, is_dir) in [(dirs, true), (files, false)] {
            entries.extend(all.iter().map(|it| (placement.name_for(it.name(), is_dir), it)));
        }
    }
    entries
}
