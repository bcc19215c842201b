//! Class loaders as descriptions. The JVM makes the real one when a class is first needed.

mod cache;
mod setters;

use std::any::Any;
use std::collections::BTreeSet;
use std::fmt;
use std::path::PathBuf;
use std::sync::Arc;

use rant_classfile::{Method, Outline};
use rant_engine::{
    AnyRole, Binder, Context, Definition, DynamicElement, Node, Reference, Result, RoleId, Usage,
    bail, paths,
};
use rant_jvm::{AntHome, ClassPath};
use rant_platform::conventions::PATH_SEPARATOR;
use rant_types::resource::Resource;

use self::cache::SearchCache;

/// The package of Ant's own classes.
pub(crate) const ANT_PACKAGE: &str = "org.apache.tools.ant.";

/// Folders and jars whose classes can see each other.
#[derive(Debug, Default, PartialEq)]
pub(crate) struct Loader {
    pub(crate) entries: Vec<PathBuf>,
    pub(crate) parent_last: bool,
}

/// What a class is, besides itself.
#[derive(Clone, Debug, Default)]
pub(crate) struct Ancestry {
    /// The class, and all that it extends or implements.
    pub(crate) names: BTreeSet<String>,
    pub(crate) has_execute: bool,
    /// An ancestor that is nowhere on the class path.
    pub(crate) missing: Option<String>,
    /// Whether it descends from a class of Ant, and there is no Ant to read that from.
    pub(crate) is_partial: bool,
}

impl Loader {
    /// The loader with the id `id`. The first definition to name it gives it its class path.
    pub(crate) fn shared(self, id: &str, node: &Node, build: &Context) -> Result<Arc<Self>> {
        if let Some(known) = build.references().find(id) {
            return match known.definition().as_dynamic::<SharedLoader>() {
                Some(shared) => Ok(Arc::clone(&shared.0)),
                None => bail!("The specified loader id {id} does not reference a class loader"),
            };
        }
        self.class_path().name_loader(id, build);
        let loader = Arc::new(self);
        let shared = Arc::new(SharedLoader(Arc::clone(&loader)));
        let node = Arc::new(Node::new(node.name.clone(), node.location.clone()));
        let element = build.configure(&node, &Definition::dynamic(shared, Usage::Component))?;
        build.references().add(id, Reference::new(element));
        Ok(loader)
    }

    /// Says which entry does not exist, if one does not.
    pub(crate) fn absent_entry(&self) -> Option<String> {
        let entry = self.entries.iter().find(|it| !it.exists())?;
        Some(format!("{} is on the class path, but is not there", entry.display()))
    }

    fn class_path(&self) -> ClassPath {
        let path = ClassPath::new(self.entries.clone());
        if self.parent_last { path.parent_last() } else { path }
    }

    /// The same places in the same order, but for the JDK, which comes last: it is the slowest to
    /// search, and no class of a task is meant to hide one of its own.
    pub(crate) fn class_files(&self, build: &Context) -> ClassPath {
        let (own, of_ant) = (&self.entries[..], ClassPath::of_ant(build));
        let order = if self.parent_last { [own, &of_ant] } else { [&of_ant, own] };
        ClassPath::new(order.concat()).isolated()
    }

    /// Every resource of this name, in the order of the search.
    pub(crate) fn resources(&self, name: &str, build: &Context) -> Vec<Resource> {
        let search = || self.class_path().find_resources(name, build).collect();
        build
            .service::<SearchCache<Vec<Resource>>>()
            .get_or_search(name, self, search, |all| !all.is_empty())
    }

    pub(crate) fn ancestry(&self, class: &str, build: &Context) -> Ancestry {
        let search = || self.read_ancestry(class, build);
        let is_found = |it: &Ancestry| it.missing.as_deref() != Some(class);
        build.service::<SearchCache<Ancestry>>().get_or_search(class, self, search, is_found)
    }

    /// Follows the parents of `class` through the class files.
    fn read_ancestry(&self, class: &str, build: &Context) -> Ancestry {
        let (path, mut ancestry) = (self.class_files(build), Ancestry::default());
        let mut pending = vec![class.to_owned()];
        while let Some(name) = pending.pop() {
            if !ancestry.names.insert(name.clone()) || name.starts_with("java.") {
                continue;
            }
            let Some(file) =
                path.find_resource(&format!("{}.class", name.replace('.', "/")), build)
            else {
                if name.starts_with(ANT_PACKAGE) && AntHome::of(build).is_none() {
                    ancestry.is_partial = true;
                } else {
                    ancestry.missing.get_or_insert(name);
                }
                continue;
            };
            match file
                .read(&build.without_statement())
                .ok()
                .and_then(|bytes| Outline::parse(&bytes).ok())
            {
                Some(file) => {
                    ancestry.has_execute |= file.methods.iter().any(is_execute);
                    pending.extend(file.parents);
                }
                // The JVM will judge what cannot be read here.
                None => ancestry.has_execute = true,
            }
        }
        ancestry
    }
}

/// Whether it is the method through which Ant runs a task.
fn is_execute(method: &Method) -> bool {
    method.name == "execute" && method.is_public && method.parameter_count == 0
}

/// As Ant names a loader in its errors.
impl fmt::Display for Loader {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let present = self.entries.iter().filter(|it| it.exists()).map(paths::to_text);
        write!(f, "AntClassLoader[{}]", present.collect::<Vec<_>>().join(PATH_SEPARATOR))
    }
}

/// What a `loaderref` names.
pub(crate) struct SharedLoader(pub(crate) Arc<Loader>);

impl DynamicElement for SharedLoader {
    fn plays(&self, _: RoleId, _: &Context) -> bool {
        false
    }

    fn bind(self: Arc<Self>, role: RoleId, _: &Binder<'_>) -> Result<AnyRole> {
        bail!("A class loader is not a {}", role.name())
    }

    fn resembles(&self, other: &dyn DynamicElement) -> bool {
        (other as &dyn Any).downcast_ref::<Self>().is_some_and(|other| self.0 == other.0)
    }
}
