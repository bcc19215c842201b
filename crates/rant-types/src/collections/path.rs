//! `<path>`: a list of files and directories, such as a class path.

use std::collections::HashSet;
use std::path::PathBuf;
use std::sync::Arc;

use rant_engine::{
    AttributeValue, Binder, Context, Declaration, Element, Error, FromAttribute, Nested, Node,
    Printable, Result, ValueKind, bail, paths, with_stack,
};
use rant_platform::conventions::{PATH_SEPARATOR, split_path};

use super::{Cache, Collection, ResourceCollection, remove_duplicates};
use crate::resource::Resource;

/// Files and directories in order, each only once.
#[derive(Element, Clone, Default)]
#[element(unresolved = Self::broken)]
pub struct Path {
    #[element(flatten)]
    own: Entries,
    /// Whether to keep the entries that are found at the first use.
    cache: bool,
    /// More entries.
    #[element(nested)]
    parts: Vec<Part>,
    #[element(flatten)]
    kept: Cache,
    #[element(skip)]
    unresolved: Option<Error>,
}

#[derive(Nested, Clone)]
enum Part {
    /// One entry, or a list of them.
    PathElement(PathElement),
    /// Another path.
    Path(Arc<Path>),
    /// Adds nothing, as in Ant, which looks at it before it has entries.
    Existing(#[expect(dead_code, reason = "it is only checked")] Arc<Path>),
    /// Any collection of files.
    #[element(nested)]
    Other(Collection),
}

/// Entries of a path.
#[derive(Element, Clone)]
struct PathElement {
    /// Entries with `:` or `;` between them.
    path: Option<Entries>,
    /// One file or directory.
    location: Option<PathBuf>,
    #[element(node)]
    node: Arc<Node>,
}

impl PathElement {
    /// The entries of each attribute, in the order in which the two are written.
    fn lists(&self) -> impl Iterator<Item = &[PathBuf]> {
        self.node.attributes.iter().filter_map(|attribute| match attribute.name.local() {
            name if name.eq_ignore_ascii_case("path") => Some(&*self.path.as_ref()?.0),
            name if name.eq_ignore_ascii_case("location") => Some(self.location.as_slice()),
            _ => None,
        })
    }
}

#[derive(Clone, Default)]
struct Entries(Vec<PathBuf>);

/// A path has the attributes of a `<pathelement>`, and takes the entries of both.
impl Element for Entries {
    fn declaration() -> &'static Declaration {
        PathElement::declaration()
    }

    fn bind(binder: &Binder<'_>) -> Result<Self> {
        Ok(Self(PathElement::bind(binder)?.lists().flatten().cloned().collect()))
    }
}

impl Entries {
    fn parse(text: &str, build: &Context) -> Self {
        Self(Path::split(text).map(|entry| build.resolve(entry)).collect())
    }
}

impl FromAttribute for Entries {
    const KIND: ValueKind = ValueKind::PATH;

    fn from_attribute(value: &AttributeValue<'_>) -> Result<Self> {
        Ok(Self::parse(value.text(), value.build()))
    }
}

impl Path {
    /// The path that `text` spells, with `:` or `;` between its entries.
    pub fn parse(text: &str, build: &Context) -> Self {
        Self { own: Entries::parse(text, build), ..Self::default() }
    }

    /// The entries of a path as they are written.
    pub fn split(text: &str) -> impl Iterator<Item = &str> {
        split_path(text).filter(|entry| !entry.is_empty()).map(str::trim_ascii)
    }

    /// A path of these entries.
    pub fn of(files: impl IntoIterator<Item = PathBuf>) -> Self {
        Self { own: Entries(files.into_iter().collect()), ..Self::default() }
    }

    /// One path after the other.
    pub fn concat(paths: impl IntoIterator<Item = Self>) -> Self {
        Self { parts: paths.into_iter().map(Arc::new).map(Part::Path).collect(), ..Self::default() }
    }

    fn broken(error: Error) -> Self {
        Self { unresolved: Some(error), ..Self::default() }
    }

    /// The entries, whether they exist or not.
    pub fn files(&self, build: &Context) -> Result<Vec<PathBuf>> {
        Ok(self.resources(build)?.iter().filter_map(|it| Some(it.file()?.to_owned())).collect())
    }

    /// Entries as one text, with this system's separator between them.
    pub fn join(files: &[PathBuf]) -> String {
        files.iter().map(paths::to_text).collect::<Vec<_>>().join(PATH_SEPARATOR)
    }

    fn list(&self, build: &Context) -> Result<Vec<Resource>> {
        let mut all = Vec::new();
        self.list_into(&mut all, &mut HashSet::new(), build)?;
        if all.iter().any(|it| it.file().is_none()) {
            bail!("path allows only filesystem resources.");
        }
        Ok(remove_duplicates(all))
    }

    /// A nested path that was `seen` before would add only duplicates.
    fn list_into(
        &self,
        all: &mut Vec<Resource>,
        seen: &mut HashSet<*const Self>,
        build: &Context,
    ) -> Result<()> {
        if let Some(error) = &self.unresolved {
            return Err(error.clone());
        }
        all.extend(self.own.0.iter().cloned().map(Resource::from_file));
        for part in &self.parts {
            match part {
                Part::PathElement(element) => {
                    let entries = element.lists().last().unwrap_or_default();
                    all.extend(entries.iter().cloned().map(Resource::from_file));
                }
                Part::Path(path) if !seen.insert(Arc::as_ptr(path)) => {}
                Part::Path(path) if path.cache => {
                    all.append(&mut with_stack(|| path.resources(build))?);
                }
                Part::Path(path) => with_stack(|| path.list_into(all, seen, build))?,
                Part::Existing(_) => build.remark(
                    "as in Ant, <existing> adds nothing to a path; use <restrict> with <exists/>",
                ),
                Part::Other(other) => all.append(&mut with_stack(|| other.resources(build))?),
            }
        }
        Ok(())
    }
}

impl ResourceCollection for Path {
    fn resources(&self, build: &Context) -> Result<Vec<Resource>> {
        self.kept.get(self.cache, || self.list(build))
    }
}

impl Printable for Path {
    fn to_text(&self, build: &Context) -> Result<String> {
        Ok(Self::join(&self.files(build)?))
    }
}

impl FromAttribute for Path {
    const KIND: ValueKind = ValueKind::PATH;

    fn from_attribute(value: &AttributeValue<'_>) -> Result<Self> {
        Ok(Self::parse(value.text(), value.build()))
    }
}
