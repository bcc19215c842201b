//! AntUnit, which tests buildfiles.

mod assertions;
mod claims;
mod expectfailure;
mod log;
mod plainlistener;
mod runner;

use rant_engine::Registry;
use rant_types::collections::ResourceCollection;
use rant_types::conditions::Condition;

macro_rules! au {
    ($name:literal) => {
        concat!("antlib:org.apache.ant.antunit:", $name)
    };
}

pub(crate) fn register(registry: &mut Registry) {
    use assertions::*;

    registry.task::<runner::AntUnit>(au!("antunit"));
    registry.task::<expectfailure::ExpectFailure>(au!("expectfailure"));
    registry.data_type::<log::LogContent>(au!("logcontent")).plays::<dyn ResourceCollection>();
    registry.component::<log::LogContains>(au!("logcontains")).plays::<dyn Condition>();
    registry.task::<Fail>(au!("fail"));
    registry.task::<AssertTrue>(au!("assertTrue"));
    registry.task::<AssertFalse>(au!("assertFalse"));
    registry.task::<AssertEquals>(au!("assertEquals"));
    registry.task::<AssertMatches>(au!("assertMatches"));
    registry.task::<AssertDoesntMatch>(au!("assertDoesntMatch"));
    registry.task::<AssertPropertySet>(au!("assertPropertySet"));
    registry.task::<AssertPropertyEquals>(au!("assertPropertyEquals"));
    registry.task::<AssertPropertyContains>(au!("assertPropertyContains"));
    registry.task::<AssertFileExists>(au!("assertFileExists"));
    registry.task::<AssertFileDoesntExist>(au!("assertFileDoesntExist"));
    registry.task::<AssertFilesMatch>(au!("assertFilesMatch"));
    registry.task::<AssertFilesDiffer>(au!("assertFilesDiffer"));
    registry.task::<AssertDestIsUpToDate>(au!("assertDestIsUptodate"));
    registry.task::<AssertDestIsOutOfDate>(au!("assertDestIsOutofdate"));
    registry.task::<AssertReferenceSet>(au!("assertReferenceSet"));
    registry.task::<AssertReferenceIsType>(au!("assertReferenceIsType"));
    registry.task::<AssertLogContains>(au!("assertLogContains"));
    registry.task::<AssertLogDoesntContain>(au!("assertLogDoesntContain"));
    registry.task::<AssertResourceContains>(au!("assertResourceContains"));
    registry.task::<AssertResourceDoesntContain>(au!("assertResourceDoesntContain"));
    registry.task::<AssertNestedResourceExists>(au!("assertNestedResourceExists"));
    registry.task::<AssertNestedResourceDoesntExist>(au!("assertNestedResourceDoesntExist"));
}
