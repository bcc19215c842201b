//! The folders and jars in which a tool looks for classes and sources.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

use rant_engine::{Context, Result, paths};
use rant_fs::Fingerprint;
use rayon::prelude::*;

use super::folder::{self, File};
use super::jar::Summary;
use super::view::{Known, View, digest_of_files};
use super::{PLUGINS, PROCESSORS};

/// What is looked for in a place.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Sought {
    Classes,
    Sources,
    Both,
    /// Classes, also in the jars that a folder holds.
    Libraries,
}

/// A place, with what it holds.
pub(super) struct Place {
    pub(super) path: PathBuf,
    pub(super) sought: Sought,
    pub(super) holds: Holding,
}

pub(super) enum Holding {
    Nothing,
    Files(Vec<File>),
    Jar(Summary),
}

/// All the places of one run, and how closely the tool looks at them.
pub(super) struct Search {
    pub(super) places: Vec<Place>,
    view: View,
}

impl Search {
    /// Looks into `entries`, and into all that they add. `is_source` says which files count where
    /// sources are sought.
    ///
    /// The places are not in the order of the tool's search. That order follows from the command
    /// line and the manifests, which count too.
    pub(super) fn open(
        mut entries: Vec<(PathBuf, Sought)>,
        view: View,
        is_source: fn(&str) -> bool,
        inputs: &mut Fingerprint,
        build: &Context,
    ) -> Result<Self> {
        let (mut places, mut seen) = (Vec::new(), HashSet::new());
        let known = build.service::<Known<Summary>>();
        while !entries.is_empty() {
            let (mut jars, mut added) = (Vec::new(), Vec::new());
            for (path, sought) in entries {
                // Jars may name each other through `..` without end.
                if !seen.insert((identity(&path), sought)) {
                    continue;
                }
                let holds = if path.is_dir() {
                    if sought == Sought::Libraries {
                        inputs.watch(&path);
                        added.extend(libraries_in(&path).map(|jar| (jar, Sought::Classes)));
                    }
                    let wanted = |name: &str| match sought {
                        _ if view == View::Content => true,
                        Sought::Sources => is_source(name),
                        Sought::Both if is_source(name) => true,
                        _ => view.includes(name) || [PLUGINS, PROCESSORS].contains(&name),
                    };
                    Holding::Files(folder::list(&path, view == View::Content, wanted, inputs)?)
                } else if let Some(stamp) = inputs.watch(&path).filter(|_| path.is_file()) {
                    jars.push((path, sought, stamp));
                    continue;
                } else {
                    Holding::Nothing
                };
                places.push(Place { path, sought, holds });
            }
            let read = |(path, sought, stamp): &(PathBuf, Sought, _)| {
                let read =
                    |view| known.get_or_read(path, *stamp, view, || Summary::read(path, view));
                match read(view)? {
                    jar if jar.has_sources && sought.includes_sources() => read(View::Content),
                    jar => Ok(jar),
                }
            };
            let summaries: Vec<_> = jars.par_iter().map(read).collect::<Result<_>>()?;
            for ((path, sought, _), jar) in jars.into_iter().zip(summaries) {
                added.extend(jar.added_entries(&path).into_iter().map(|it| (it, sought)));
                places.push(Place { path, sought, holds: Holding::Jar(jar) });
            }
            entries = added;
        }
        Ok(Self { places, view })
    }

    /// Whether a place offers this service, which is `PROCESSORS` or `PLUGINS`.
    pub(super) fn offers(&self, service: &str) -> bool {
        self.places.iter().any(|place| match &place.holds {
            Holding::Nothing => false,
            Holding::Files(files) => files.iter().any(|file| file.name == service),
            Holding::Jar(jar) if service == PLUGINS => jar.has_plugins,
            Holding::Jar(jar) => jar.has_processors,
        })
    }

    /// The files in the folders where sources are sought, other than classes.
    pub(super) fn source_files(&self) -> impl Iterator<Item = &File> {
        let places = self.places.iter().filter(|place| place.sought.includes_sources());
        places.flat_map(Place::files).filter(|file| !file.name.ends_with(".class"))
    }

    pub(super) fn describe(&self, inputs: &mut Fingerprint, build: &Context) -> Result<()> {
        for Place { path, sought, holds } in &self.places {
            let name = match self.view {
                View::Abi(_) if *sought != Sought::Sources => {
                    format!("the ABI of {}", paths::to_text(path))
                }
                _ => paths::to_text(path).into_owned(),
            };
            match holds {
                Holding::Nothing => inputs.setting(name, "missing"),
                Holding::Jar(jar) => inputs.content(name, jar.digest()),
                Holding::Files(files) => {
                    let (classes, others): (Vec<_>, Vec<_>) =
                        files.iter().partition(|file| file.name.ends_with(".class"));
                    let classes = folder::digests(&classes, self.view, build)?;
                    let classes = classes.iter().map(|(file, it)| (file.name.as_str(), *it));
                    inputs.content(name, digest_of_files(classes.collect()));
                    folder::describe_each(&others, inputs, build)?;
                }
            }
        }
        Ok(())
    }
}

impl Sought {
    pub(super) fn includes_sources(self) -> bool {
        matches!(self, Self::Sources | Self::Both)
    }
}

impl Place {
    /// The files that count, if it is a folder.
    pub(super) fn files(&self) -> &[File] {
        match &self.holds {
            Holding::Files(files) => files,
            _ => &[],
        }
    }
}

/// What two names of a place have in common. A link to a jar is not followed, since its
/// `Class-Path` counts from the folder of the link.
fn identity(path: &Path) -> PathBuf {
    let goes_up = path.components().any(|it| it == std::path::Component::ParentDir);
    let real = || Some(path.parent()?.canonicalize().ok()?.join(path.file_name()?));
    goes_up.then(real).flatten().unwrap_or_else(|| path.to_owned())
}

fn libraries_in(folder: &Path) -> impl Iterator<Item = PathBuf> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let mut files: Vec<_> = entries.map(|entry| entry.path()).collect();
    files.sort();
    files.into_iter().filter(|file| {
        let extension = file.extension().unwrap_or_default();
        ["jar", "jmod", "zip"].iter().any(|it| extension.eq_ignore_ascii_case(it))
    })
}
