//! A path that a task takes in three ways: as `name`, as `nameref`, and in nested `<name>`s.

use std::path::PathBuf;

use rant_engine::{Context, Result};

use super::Path;

/// What [`path_setting!`](crate::path_setting) declares.
pub trait PathSetting {
    /// The parts that are given, in the order in which they are written.
    fn parts(&self) -> Vec<&Path>;

    /// Whether the path is given in any way, even if it is empty.
    fn is_given(&self) -> bool {
        !self.parts().is_empty()
    }

    /// The entries, whether they exist or not.
    fn files(&self, build: &Context) -> Result<Vec<PathBuf>> {
        Path::concat(self.parts().into_iter().cloned()).files(build)
    }

    /// The entries that exist.
    fn existing(&self, build: &Context) -> Result<Vec<PathBuf>> {
        Ok(self.files(build)?.into_iter().filter(|entry| entry.exists()).collect())
    }
}

/// Declares an element, to be flattened into a task, that is a [`PathSetting`].
///
/// ```
/// rant_types::path_setting! {
///     /// Where the classes are.
///     struct Classes("classpath", "classpathref");
/// }
/// ```
#[macro_export]
macro_rules! path_setting {
    ($($(#[doc = $help:literal])+ $vis:vis struct $type:ident($name:literal, $id:literal);)+) => {$(
        #[derive(::rant_engine::Element)]
        $vis struct $type {
            $(#[doc = $help])+
            #[element(name = $name)]
            written: Option<$crate::collections::Path>,
            /// The id of such a path.
            #[element(name = $id)]
            referenced: Option<::rant_engine::Referenced<$crate::collections::Path>>,
            /// More of the path that the attribute of this name gives.
            #[element(child, name = $name)]
            nested: Vec<$crate::collections::Path>,
            #[element(node)]
            node: ::std::sync::Arc<::rant_engine::Node>,
        }

        impl $crate::collections::PathSetting for $type {
            fn parts(&self) -> Vec<&$crate::collections::Path> {
                let attributes = self.node.attributes.iter().filter_map(|it| match it.name.local() {
                    name if name.eq_ignore_ascii_case($name) => self.written.as_ref(),
                    name if name.eq_ignore_ascii_case($id) => self.referenced.as_deref(),
                    _ => None,
                });
                attributes.chain(&self.nested).collect()
            }
        }
    )+};
}
