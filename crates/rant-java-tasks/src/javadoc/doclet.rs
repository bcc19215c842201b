//! A doclet, which `javadoc` runs in place of its own writer of pages.

use rant_engine::{Context, Element, Referenced, Result, bail};
use rant_types::collections::{Path, PathSetting};
use rant_types::path_setting;

use crate::tool::Arguments;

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
    #[element(flatten)]
    pub(super) path: ExtensionPath,
}

path_setting! {
    /// Where the class is.
    pub(super) struct ExtensionPath("path", "pathref");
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
        let parts = self.doclet_path.iter().chain(self.doclet_path_ref.as_deref());
        let mut path = Path::concat(parts.cloned()).files(build)?;
        path.retain(|entry| entry.exists());
        if let Some(doclet) = &self.nested {
            path.append(&mut doclet.class.path.existing(build)?);
        }
        to.option("-doclet", name);
        to.path("-docletpath", &path);
        for Param { name, value } in self.nested.iter().flat_map(|doclet| &doclet.param) {
            to.add([name].into_iter().chain(value));
        }
        Ok(())
    }
}
