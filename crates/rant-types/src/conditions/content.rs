//! Conditions on the content of resources.

use std::path::PathBuf;

use rant_engine::{At, Context, Element, Result, bail};

use super::resources::only_resource;
use super::{Condition, contains};
use crate::collections::{Collection, all_resources};
use crate::comparators::{compare_bytes, compare_lines};
use crate::resource::Resource;

/// Whether two resources have the same bytes or, `as_text`, the same lines. Two that do not exist
/// are the same, and a directory is like nothing else.
pub fn same_content(a: &Resource, b: &Resource, as_text: bool, build: &Context) -> Result<bool> {
    let (stat_a, stat_b) = match (a.stat(), b.stat()) {
        (Some(a), Some(b)) => (a, b),
        (a, b) => return Ok(a.is_none() && b.is_none()),
    };
    let sizes_differ = stat_a.size.zip(stat_b.size).is_some_and(|(a, b)| a != b);
    if stat_a.is_dir || stat_b.is_dir || sizes_differ && !as_text {
        return Ok(false);
    }
    let compare = if as_text { compare_lines } else { compare_bytes };
    Ok(compare(a.open(build)?, b.open(build)?).at(format!("{a} or {b}"))?.is_eq())
}

/// Whether a resource exists and has `part` in its text.
pub fn resource_contains(
    resource: &Resource,
    part: &str,
    case_sensitive: bool,
    build: &Context,
) -> Result<bool> {
    Ok(part.is_empty()
        || resource.exists()
            && contains(&crate::charset::native_text(&resource.read(build)?), part, case_sensitive))
}

/// True when two files have the same content, or neither exists.
#[derive(Element)]
pub(super) struct FilesMatch {
    /// One file.
    #[element(missing = "both file1 and file2 are required in filesmatch")]
    file1: PathBuf,
    /// The other.
    #[element(missing = "both file1 and file2 are required in filesmatch")]
    file2: PathBuf,
    /// Whether to ignore the kind of line ends.
    text_file: bool,
}

impl Condition for FilesMatch {
    fn holds(&self, build: &Context) -> Result<bool> {
        let [a, b] = [&self.file1, &self.file2].map(|file| Resource::from_file(file.clone()));
        same_content(&a, &b, self.text_file, build)
    }
}

/// True when all resources inside have the same content.
#[derive(Element)]
pub(super) struct ResourcesMatch {
    /// Whether to ignore the kind of line ends.
    as_text: bool,
    /// The resources.
    #[element(nested)]
    resources: Vec<Collection>,
}

impl Condition for ResourcesMatch {
    fn holds(&self, build: &Context) -> Result<bool> {
        if self.resources.is_empty() {
            bail!("You must specify one or more nested resource collections");
        }
        let resources = all_resources(&self.resources, build)?;
        for other in resources.iter().skip(1) {
            if !same_content(&resources[0], other, self.as_text, build)? {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

/// True when a resource has a text in it.
#[derive(Element)]
pub(super) struct ResourceContains {
    /// The file to search.
    resource: Option<PathBuf>,
    /// The id of the resource to search.
    refid: Option<Collection>,
    /// The text to find.
    #[element(missing = "both resource and substring are required in <resourcecontains>")]
    substring: String,
    /// Whether letter case matters.
    #[element(default = true)]
    case_sensitive: bool,
}

impl Condition for ResourceContains {
    fn holds(&self, build: &Context) -> Result<bool> {
        let resource = match (&self.resource, &self.refid) {
            (Some(file), None) => Resource::from_file(file.clone()),
            (None, Some(referenced)) => only_resource(std::slice::from_ref(referenced), build)?,
            (Some(_), Some(_)) => bail!("Cannot set both resource and refid"),
            (None, None) => bail!("both resource and substring are required in <resourcecontains>"),
        };
        resource_contains(&resource, &self.substring, self.case_sensitive, build)
    }
}
