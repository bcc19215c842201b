//! Tasks that run programs, wait, or run beside one another.

mod apply;
mod exec;
mod input;
mod nice;
mod parallel;
mod record;
mod retry;
mod sleep;
mod waitfor;

use std::path::{self, PathBuf};

use rant_engine::{Registry, Reusable, paths};

pub(crate) use exec::launched;

pub(crate) fn register(registry: &mut Registry) {
    registry.task::<apply::Apply>("apply");
    registry.task::<apply::Apply>("execon");
    registry.task::<exec::Exec>("exec");
    registry.element::<apply::Apply>().plays::<dyn Reusable>();
    registry.element::<exec::Exec>().plays::<dyn Reusable>();
    registry.task::<input::InputTask>("input").may_need_java();
    registry.task::<nice::Nice>("nice");
    registry.task::<parallel::Parallel>("parallel");
    registry.task::<record::Record>("record");
    registry.task::<retry::Retry>("retry");
    registry.task::<sleep::Sleep>("sleep");
    registry.task::<waitfor::WaitFor>("waitfor");
}

/// The file that `name` means in the directory where the build was started.
fn from_working_dir(name: &str) -> PathBuf {
    let name = paths::from_text(name);
    path::absolute(&name).unwrap_or_else(|_| name.into_owned())
}
