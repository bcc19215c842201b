//! The control flow of ant-contrib. A build gets these under their short names with `<taskdef>`.

mod branch;
mod calls;
mod for_loop;
mod foreach;
mod iteration;
mod math;
mod outofdate;
mod properties;
mod trycatch;

use rant_engine::{HasEffects, Mark, Registry};
use rant_types::conditions::Condition;

macro_rules! contrib {
    ($name:literal) => {
        concat!("antlib:net.sf.antcontrib:", $name)
    };
}

pub(crate) fn register(registry: &mut Registry) {
    registry.task::<branch::If>(contrib!("if"));
    registry.task::<branch::Switch>(contrib!("switch"));
    registry.task::<calls::AntCallBack>(contrib!("antcallback"));
    registry.task::<calls::RunTarget>(contrib!("runtarget"));
    registry.task::<for_loop::For>(contrib!("for"));
    registry.task::<foreach::ForEach>(contrib!("foreach"));
    registry.task::<math::Math>(contrib!("math")).marked(Mark::ReadsOwnXml);
    registry
        .task::<outofdate::OutOfDate>(contrib!("outofdate"))
        .plays::<dyn Condition>()
        .plays::<dyn HasEffects>();
    registry.task::<properties::PropertyCopy>(contrib!("propertycopy"));
    registry.task::<properties::PropertyRegex>(contrib!("propertyregex"));
    registry.task::<properties::Var>(contrib!("var"));
    registry.task::<trycatch::Throw>(contrib!("throw"));
    registry.task::<trycatch::TryCatch>(contrib!("trycatch"));
}
