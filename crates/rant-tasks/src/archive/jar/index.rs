//! `META-INF/INDEX.LIST`: which jar holds which packages.

use std::collections::BTreeSet;
use std::path::Path;

use rant_engine::{At, Context, Element, Result, paths};
use rant_platform::conventions::native_lines;
use rant_types::archive::ZipIndex;
use rant_types::collections;
use rant_types::manifest::Manifest;
use rant_types::mappers::{GenericMapper, Mapper};

pub(super) const INDEX_NAME: &str = "META-INF/INDEX.LIST";

#[derive(Element)]
pub(super) struct Indexing {
    /// Whether to add an index of the packages, which old class loaders use.
    pub(super) index: bool,
    /// Whether the index lists `META-INF` too.
    index_meta_inf: bool,
    /// Other jars for the index to cover.
    #[element(child, name = "indexjars")]
    jars: Vec<collections::Path>,
    /// Turns the path of each of those jars into its name in the index.
    #[element(child, name = "indexjarsmapper")]
    mapper: Option<GenericMapper>,
}

impl Indexing {
    pub(super) fn is_missing_from(&self, jar: &Path, build: &Context) -> bool {
        self.index && !ZipIndex::of(jar, build).is_ok_and(|it| it.entry(INDEX_NAME).is_some())
    }

    /// The index of the jar `dest` with the entries `names`, if one is wanted.
    pub(super) fn text<'a>(
        &self,
        dest: &Path,
        names: impl Iterator<Item = &'a str>,
        manifest: &Manifest,
        build: &Context,
    ) -> Result<Option<String>> {
        if !self.index {
            return Ok(None);
        }
        let names = names.filter(|name| name.ends_with('/') || !name.contains('/'));
        let mut text =
            format!("JarIndex-Version: 1.0\n\n{}\n{}\n", file_name(dest), self.listing(names));
        let class_path = manifest.attribute("Class-Path");
        for jar in collections::Path::concat(self.jars.iter().cloned()).files(build)? {
            let name = match (&self.mapper, &class_path) {
                (Some(mapper), _) => mapper.map(&paths::to_text(&jar), build)?.into_iter().next(),
                (None, Some(class_path)) => name_in(class_path, &jar).map(str::to_owned),
                (None, None) => Some(file_name(&jar)),
            };
            let Some(name) = name else { continue };
            let index = ZipIndex::of(&jar, build).at(&jar)?;
            let listing = self.listing(index.entries().iter().map(|entry| entry.name.as_str()));
            if !listing.is_empty() {
                text.extend([&name, "\n", &listing, "\n"]);
            }
        }
        Ok(Some(native_lines(&text).into_owned()))
    }

    /// A line for each directory, and then one for each file at the top.
    fn listing<'a>(&self, names: impl Iterator<Item = &'a str>) -> String {
        let (mut dirs, mut files) = (BTreeSet::new(), BTreeSet::new());
        for name in names {
            match name.trim_start_matches("./").trim_start_matches('/').rsplit_once('/') {
                Some((dir, _)) if dir.starts_with("META-INF") && !self.index_meta_inf => {}
                Some((dir, _)) => _ = dirs.insert(dir),
                None => _ = files.insert(name),
            }
        }
        dirs.into_iter().chain(files).flat_map(|name| [name, "\n"]).collect()
    }
}

/// The entry of a `Class-Path` that has the longest ending in common with `jar`.
fn name_in<'a>(class_path: &'a str, jar: &Path) -> Option<&'a str> {
    let shared = |entry: &&str| {
        entry.rsplit('/').zip(jar.iter().rev()).take_while(|(own, part)| part == own).count()
    };
    class_path.split_whitespace().filter(|entry| shared(entry) > 0).max_by_key(shared)
}

fn file_name(path: &Path) -> String {
    paths::to_text(path.file_name().unwrap_or_default()).into_owned()
}
