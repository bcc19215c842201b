//! `<javaresource>`: a resource that is found on a class path.

use std::fmt;
use std::sync::Arc;

use rant_engine::{Context, Effects, Element, HasEffects, Result, bail};
use rant_jvm::ClassPath;
use rant_types::collections::PathSetting;
use rant_types::path_setting;
use rant_types::resource::{Content, Reader, Resource, SingleResource, Stat, file_url};

/// A resource that is found as Java finds it: in the JDK, on Ant's class path, or on another.
#[derive(Element)]
pub(crate) struct JavaResource {
    /// Its name, such as `org/example/messages.properties`.
    name: String,
    #[element(flatten)]
    class_path: Classes,
    /// The id of a class loader, whose class path is looked in instead.
    loader_ref: Option<String>,
    /// Whether the JDK and Ant's class path are looked in before `classpath`.
    #[element(default = "true", beside_refid = Unused)]
    parent_first: bool,
}

path_setting! {
    /// More folders and jars to look in.
    struct Classes("classpath", "classpathref");
}

impl HasEffects for JavaResource {
    fn effects(&self, build: &Context) -> Effects {
        let loader = self.loader_ref.as_ref().and_then(|id| class_path_of_loader(id, build).ok());
        ClassPath::effects_of_search(build).reads(loader.as_ref().map(ClassPath::entries))
    }
}

impl SingleResource for JavaResource {
    fn resource(&self, build: &Context) -> Result<Resource> {
        let class_path = match &self.loader_ref {
            Some(id) => class_path_of_loader(id, build)?,
            None => {
                let path =
                    ClassPath::joined_with_ant(self.class_path.files(build)?, "ignore", build)?;
                if self.parent_first {
                    ClassPath::new(path)
                } else {
                    ClassPath::new(path).parent_last()
                }
            }
        };
        let found = class_path.find_resource(&self.name, build);
        Ok(Resource::new(self.name.clone(), Arc::new(Found { name: self.name.clone(), found })))
    }
}

/// The loader may be that of a calling build, which has handed on its references.
fn class_path_of_loader(id: &str, build: &Context) -> Result<ClassPath> {
    let home = build.references().get(id)?.project();
    let home = home.map_or_else(|| build.clone(), |project| build.in_project(project));
    ClassPath::of_loader(id, &home).or_else(|_| bail!("{id} doesn't denote a class loader"))
}

rant_types::printable_resource!(JavaResource);

/// Whether a `<javaresource>` stands for `resource`.
pub fn is_java_resource(resource: &Resource) -> bool {
    resource.content::<Found>().is_some()
}

struct Found {
    name: String,
    found: Option<Resource>,
}

/// A class loader tells neither the size nor the age of what it finds.
impl Content for Found {
    fn stat(&self) -> Option<Stat> {
        self.found.as_ref().map(|_| Stat::default())
    }

    fn open(&self, build: &Context) -> Result<Reader> {
        match &self.found {
            Some(resource) => resource.open(build),
            None => bail!("No such resource: {}", self.name),
        }
    }

    fn url(&self) -> Option<String> {
        let found = self.found.as_ref()?;
        found.file().map(file_url).or_else(|| found.url())
    }
}

impl fmt::Display for Found {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)
    }
}
