//! Tasks that read and rewrite text.

mod buildnumber;
mod concat;
mod echoproperties;
mod filter;
mod fixcrlf;
mod load;
mod matches;
mod native2ascii;
mod propertyfile;
mod replace;
mod replaceregexp;
mod rewrite;
mod tstamp;
mod xmlproperty;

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
    registry.task::<native2ascii::Native2Ascii>("native2ascii").may_need_java();
    registry.task::<replace::Replace>("replace");
    registry.task::<replaceregexp::ReplaceRegexp>("replaceregexp");
    registry.task::<tstamp::Tstamp>("tstamp");
    registry.task::<buildnumber::BuildNumber>("buildnumber");
    registry.task::<echoproperties::EchoProperties>("echoproperties");
    registry.task::<propertyfile::PropertyFile>("propertyfile");
    registry.task::<xmlproperty::XmlProperty>("xmlproperty").may_need_java();
}
