//! The class path on which a task looks for a class or resource.

use rant_engine::{Context, Effects, Result};
use rant_jvm::ClassPath;
use rant_types::collections::PathSetting;
use rant_types::path_setting;
use rant_types::resource::Resource;

path_setting! {
    /// Where to look for classes and resources, after the JDK and Ant's own class path.
    pub(super) struct SearchPath("classpath", "classpathref");
}

impl SearchPath {
    /// The effects of a task that searches it.
    pub(super) fn effects(&self, build: &Context) -> Effects {
        ClassPath::effects_of_search(build).reads_inputs()
    }

    pub(super) fn class_path(&self, build: &Context) -> Result<ClassPath> {
        self.files(build).map(ClassPath::new)
    }

    pub(super) fn find_resource(&self, name: &str, build: &Context) -> Result<Option<Resource>> {
        Ok(self.class_path(build)?.find_resource(name, build))
    }
}
