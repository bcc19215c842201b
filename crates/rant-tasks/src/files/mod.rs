//! Tasks that copy, move and remove files.

mod checksum;
mod chmod;
mod copy;
mod delete;
mod dependset;
mod get;
mod idle_patterns;
mod mkdir;
mod mklink;
mod r#move;
mod removal;
mod setpermissions;
mod symlink;
mod sync;
mod tempfile;
mod touch;
mod transfer;
mod truncate;
mod uptodate;

use rant_engine::{HasEffects, Registry};
use rant_types::conditions::Condition;

pub(crate) fn register(registry: &mut Registry) {
    registry
        .task::<checksum::Checksum>("checksum")
        .plays::<dyn Condition>()
        .plays::<dyn HasEffects>();
    registry.task::<chmod::Chmod>("chmod");
    registry.task::<copy::Copy>("copy");
    registry.task::<delete::Delete>("delete");
    registry.task::<dependset::DependSet>("dependset");
    registry.task::<get::Get>("get");
    registry.task::<mkdir::Mkdir>("mkdir");
    registry.task::<mklink::MkLink>("mklink");
    registry.task::<r#move::Move>("move");
    registry.task::<setpermissions::SetPermissions>("setpermissions");
    registry.task::<symlink::Symlink>("symlink");
    registry.task::<sync::Synchronize>("sync");
    registry.task::<tempfile::TempFile>("tempfile");
    registry.task::<touch::Touch>("touch");
    registry.task::<truncate::Truncate>("truncate");
    registry
        .task::<uptodate::UpToDate>("uptodate")
        .plays::<dyn Condition>()
        .plays::<dyn HasEffects>();
}
