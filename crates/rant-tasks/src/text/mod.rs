//! Tasks that read and rewrite text.

mod concat;
mod filter;
mod fixcrlf;
mod load;
mod matches;
mod replace;
mod replaceregexp;
mod rewrite;
mod tstamp;

use rant_engine::Registry;
use rant_types::conditions::Condition;
use rant_types::resource::plays_resource;

pub(crate) fn register(registry: &mut Registry) {
    plays_resource(registry.task::<concat::Concat>("concat"));
    registry.task::<filter::Filter>("filter");
    registry.task::<fixcrlf::FixCrLfTask>("fixcrlf");
    registry.task::<load::LoadFile>("loadfile");
    registry.task::<load::LoadResource>("loadresource");
    registry.component::<matches::Matches>("matches").plays::<dyn Condition>();
    registry.task::<replace::Replace>("replace");
    registry.task::<replaceregexp::ReplaceRegexp>("replaceregexp");
    registry.task::<tstamp::Tstamp>("tstamp");
}
