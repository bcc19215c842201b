//! Archives as buildfiles know them: file sets, entries as resources, and attributes.
//! The formats themselves are in `rant-archive`.

mod compressed;
mod compression;
mod contents;
mod entries;
mod fileset;
mod format;
mod placement;
pub mod tar;
pub mod zip;

pub use rant_archive::Encoder;
use rant_engine::{HasEffects, Printable, Registry};

use self::compressed::{Bzip2Resource, GzipResource, XzResource};
pub use self::compression::Compression;
pub use self::contents::{Contents, Origin};
use self::entries::{Archives, TarEntryResource, ZipEntryResource};
pub use self::fileset::{TarFileSet, ZipFileSet};
pub use self::format::only_archive;
pub use self::placement::{Mode, Placement, TarSettings};
use crate::collections::{ResourceCollection, plays_resource};
pub use crate::zip_index::{NameEncoding, ZipIndex};

crate::printable_resource!(
    Bzip2Resource,
    GzipResource,
    TarEntryResource,
    XzResource,
    ZipEntryResource
);

pub(crate) fn register(registry: &mut Registry) {
    type Listing = dyn ResourceCollection;
    registry.data_type::<Archives>("archives").plays::<Listing>();
    registry.data_type::<TarFileSet>("tarfileset").plays::<Listing>().plays::<dyn Printable>();
    registry.data_type::<ZipFileSet>("zipfileset").plays::<Listing>().plays::<dyn Printable>();
    plays_resource(registry.data_type::<Bzip2Resource>("bzip2resource"));
    plays_resource(registry.data_type::<GzipResource>("gzipresource"));
    plays_resource(registry.data_type::<TarEntryResource>("tarentry"));
    plays_resource(registry.data_type::<XzResource>("xzresource"));
    plays_resource(registry.data_type::<ZipEntryResource>("zipentry"));
    registry.element::<TarFileSet>().plays::<dyn HasEffects>();
    registry.element::<ZipFileSet>().plays::<dyn HasEffects>();
}
