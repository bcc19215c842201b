//! References and property sets for a child build.

use std::collections::HashSet;

use rant_engine::{Context, Element, Result};
use rant_types::collections::PropertySet;

/// What a child build gets besides its parameters.
#[derive(Element, Default)]
pub(crate) struct Handover {
    /// Whether the child gets the caller's references, but for the ids that it defines itself.
    inherit_refs: bool,
    /// A reference to give to the child.
    #[element(child, name = "reference")]
    references: Vec<GivenReference>,
    /// Properties to give to the child.
    #[element(child, name = "propertyset")]
    property_sets: Vec<PropertySet>,
}

/// A reference for a child build.
#[derive(Element)]
struct GivenReference {
    /// Its id in the caller.
    #[element(missing = "the refid attribute is required for reference elements")]
    refid: String,
    /// Its id in the child, if that is another.
    to_refid: Option<String>,
}

impl Handover {
    /// Call this before the child loads its file.
    pub(crate) fn give_properties(&self, build: &Context, child: &Context) -> Result<()> {
        for set in &self.property_sets {
            for (name, value) in set.properties(build)? {
                if !matches!(&*name, "basedir" | "ant.file") {
                    child.set_property(&name, value)?;
                }
            }
        }
        Ok(())
    }

    /// Call this after the child has loaded its file.
    pub(crate) fn give_references(&self, build: &Context, child: &Context) {
        // Ant gives each reference only once, and then no longer finds it.
        let mut given = HashSet::new();
        for GivenReference { refid, to_refid } in &self.references {
            match build.references().find(refid).filter(|_| given.insert(refid)) {
                Some(reference) => {
                    child.references().add(to_refid.as_ref().unwrap_or(refid), reference)
                }
                None => build
                    .warn(format_args!("Parent project doesn't contain any reference '{refid}'")),
            }
        }
        if self.inherit_refs {
            child.references().inherit(build, self.references.iter().map(|it| it.refid.as_str()));
        }
    }
}
