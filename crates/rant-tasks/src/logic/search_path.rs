//! The class path on which a task looks for a class or resource.

use rant_engine::{Context, Element, Referenced, Result};
use rant_jvm::ClassPath;
use rant_types::collections::Path;
use rant_types::resource::Resource;

#[derive(Element)]
pub(crate) struct SearchPath {
    /// Where to look for classes and resources, after the JDK and Ant's own class path.
    class_path: Option<Path>,
    /// The id of such a path.
    class_path_ref: Option<Referenced<Path>>,
    /// More of that path.
    #[element(child, name = "classpath")]
    nested: Vec<Path>,
}

impl SearchPath {
    pub(crate) fn class_path(&self, build: &Context) -> Result<ClassPath> {
        let paths =
            self.class_path.iter().chain(self.class_path_ref.as_deref()).chain(&self.nested);
        let entries = paths.map(|path| path.files(build)).collect::<Result<Vec<_>>>()?;
        Ok(ClassPath::new(entries.concat()))
    }

    pub(crate) fn find_resource(&self, name: &str, build: &Context) -> Result<Option<Resource>> {
        Ok(self.class_path(build)?.find_resource(name, build))
    }
}
