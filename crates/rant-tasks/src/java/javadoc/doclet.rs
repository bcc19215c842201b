//! A doclet, which `javadoc` runs in place of its own writer of pages.

use rant_engine::{Context, Element, Referenced, Result, bail};
use rant_types::collections::Path;

use crate::java::tool::{Arguments, entries, existing};

#[derive(Element)]
pub(super) struct DocletChoice {
    /// The class of a doclet.
    doclet: Option<String>,
    /// Where that class is.
    doclet_path: Option<Path>,
    /// The id of such a path.
    doclet_path_ref: Option<Referenced<Path>>,
    /// A doclet with parameters.
    #[element(child, name = "doclet")]
    nested: Option<Doclet>,
}

/// A class that writes the documentation.
#[derive(Element)]
struct Doclet {
    #[element(flatten)]
    class: Extension,
    /// Its options.
    #[element(child)]
    param: Vec<Param>,
}

/// A class that `javadoc` loads.
#[derive(Element)]
pub(super) struct Extension {
    /// The name of the class.
    pub(super) name: Option<String>,
    /// Where it is.
    path: Option<Path>,
    /// The id of such a path.
    path_ref: Option<Referenced<Path>>,
    /// More of that path.
    #[element(child, name = "path")]
    paths: Vec<Path>,
}

impl Extension {
    pub(super) fn path(&self, build: &Context) -> Result<Vec<std::path::PathBuf>> {
        Ok(existing(entries(&self.path, &self.path_ref, &self.paths, build)?))
    }
}

/// An option of a doclet.
#[derive(Element)]
struct Param {
    /// The option, with its dash.
    #[element(missing = "Doclet parameters must have a name")]
    name: String,
    /// Its value, if it takes one.
    value: Option<String>,
}

impl DocletChoice {
    pub(super) fn is_custom(&self) -> bool {
        let has_path = self.doclet_path.is_some() || self.doclet_path_ref.is_some();
        has_path || self.doclet.is_some() || self.nested.is_some()
    }

    pub(super) fn add_to(&self, to: &mut Arguments, build: &Context) -> Result<()> {
        let name =
            self.nested.as_ref().and_then(|it| it.class.name.as_ref()).or(self.doclet.as_ref());
        if name.is_none() && self.is_custom() {
            bail!("The doclet name must be specified.");
        }
        let mut path = existing(entries(&self.doclet_path, &self.doclet_path_ref, &[], build)?);
        if let Some(doclet) = &self.nested {
            path.append(&mut doclet.class.path(build)?);
        }
        to.option("-doclet", name);
        to.path("-docletpath", &path);
        for Param { name, value } in self.nested.iter().flat_map(|doclet| &doclet.param) {
            to.add([name].into_iter().chain(value));
        }
        Ok(())
    }
}
