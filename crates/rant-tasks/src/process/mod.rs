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

use rant_engine::Registry;

pub(crate) use exec::{launched, time_limit};

pub(crate) fn register(registry: &mut Registry) {
    registry.task::<apply::Apply>("apply");
    registry.task::<apply::Apply>("execon");
    registry.task::<exec::Exec>("exec");
    registry.task::<input::InputTask>("input").may_need_java();
    registry.task::<nice::Nice>("nice");
    registry.task::<parallel::Parallel>("parallel");
    registry.task::<record::Record>("record");
    registry.task::<retry::Retry>("retry");
    registry.task::<sleep::Sleep>("sleep");
    registry.task::<waitfor::WaitFor>("waitfor");
}
