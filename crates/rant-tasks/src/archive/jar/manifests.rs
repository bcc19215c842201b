//! Gathers a jar's manifest from the old jar, the filesets, the buildfile and a file.

use std::io::{self, Read};
use std::path::{Path, PathBuf};

use rant_engine::{At, Choice, Context, Element, Error, Result, bail};
use rant_types::archive::ZipIndex;
use rant_types::charset::Charset;
use rant_types::manifest::{Invalid, MANIFEST_NAME, Manifest, ManifestElement, Merging};

use crate::archive::zip::Job;

#[derive(Element)]
#[element(validate = Self::validate)]
pub(super) struct Manifests {
    /// A manifest file. What it says wins over all other manifests.
    #[element(name = "manifest")]
    file: Option<PathBuf>,
    /// The charset of the manifests that are read.
    #[element(default = "UTF-8")]
    manifest_encoding: Charset,
    /// A manifest written in the buildfile.
    #[element(child, name = "manifest")]
    elements: Vec<ManifestElement>,
    /// What to do with the manifests among the files that are packed.
    #[element(default = "skip")]
    fileset_manifest: FromFileSets,
    #[element(flatten)]
    merging: Merging,
    /// What to do if the nested manifest lacks the implementation's title, version or vendor.
    #[element(default = "ignore")]
    strict: Strictness,
}

#[derive(Choice, Clone, Copy, PartialEq, Eq)]
enum FromFileSets {
    Skip,
    Merge,
    MergeWithoutMain,
}

#[derive(Choice, Clone, Copy)]
enum Strictness {
    Fail,
    Warn,
    Ignore,
}

/// Why there is no manifest. Ant says so only after it has announced the jar.
pub(super) enum Fault {
    Invalid(Invalid, String),
    Other(Error),
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        Self::Other(error)
    }
}

impl Fault {
    pub(super) fn reported(self, build: &Context) -> Error {
        match self {
            Self::Invalid(why, source) => {
                build.error(format_args!("Manifest is invalid: {why}"));
                Error::new(format_args!("Invalid Manifest: {source}"))
            }
            Self::Other(error) => error,
        }
    }
}

impl Manifests {
    fn validate(&self) -> Result<()> {
        match &self.file {
            Some(file) if !file.exists() => {
                bail!("Manifest file: {} does not exist.", file.display())
            }
            _ => Ok(()),
        }
    }

    /// What the nested `<manifest>` elements say.
    pub(super) fn inline(&self) -> Result<Option<Manifest>> {
        let all: Vec<_> =
            self.elements.iter().map(ManifestElement::to_manifest).collect::<Result<_>>()?;
        Ok(all.into_iter().reduce(|older, newer| self.merged(older, newer)))
    }

    pub(super) fn merge(
        &self,
        old: Option<&Manifest>,
        inline: Option<&Manifest>,
        job: &Job<'_>,
        build: &Context,
    ) -> Result<Manifest, Fault> {
        let packed = self.in_sources(job, build)?;
        let file = self
            .file
            .as_ref()
            .map(|file| self.parse(&build.files().read(file).at(file)?, file.display()));
        let all = [old.cloned(), packed, inline.cloned(), file.transpose()?];
        let mut manifest = Manifest::standard();
        let merge = match self.fileset_manifest {
            // In Ant, this setting also keeps the main sections of the other manifests apart.
            FromFileSets::MergeWithoutMain => Manifest::merge_replacing_main,
            FromFileSets::Skip | FromFileSets::Merge => Manifest::merge,
        };
        for newer in all.into_iter().flatten() {
            merge(&mut manifest, newer, self.merging.merge_class_path_attributes);
        }
        Ok(manifest)
    }

    fn in_sources(&self, job: &Job<'_>, build: &Context) -> Result<Option<Manifest>, Fault> {
        if self.fileset_manifest == FromFileSets::Skip {
            return Ok(None);
        }
        let mut found = Vec::new();
        for contents in &job.sources {
            let name = |file: &str| contents.placement.name_for(file, false);
            let mut files = contents.files.iter();
            if let Some(file) = files.find(|it| name(it.name()).eq_ignore_ascii_case(MANIFEST_NAME))
            {
                found.push(self.parse(&file.read(build)?, file)?);
            }
        }
        let (count, sources) = (found.len(), job.sources.len());
        build.verbose(format_args!(
            "found a total of {count} manifests in {sources} resource collections"
        ));
        let merged = found.into_iter().reduce(|older, newer| self.merged(older, newer));
        let keeps_main = self.fileset_manifest == FromFileSets::Merge;
        Ok(if keeps_main { merged } else { merged.map(Manifest::without_main) })
    }

    fn parse(&self, bytes: &[u8], source: impl ToString) -> Result<Manifest, Fault> {
        let manifest = self.manifest_encoding.decode_saved(bytes).parse();
        manifest.map_err(|why| Fault::Invalid(why, source.to_string()))
    }

    fn merged(&self, mut older: Manifest, newer: Manifest) -> Manifest {
        older.merge(newer, self.merging.merge_class_path_attributes);
        older
    }

    pub(super) fn text_of(&self, manifest: &Manifest) -> Result<String> {
        manifest.to_text(self.merging.flatten_attributes).map_err(Error::new)
    }

    pub(super) fn check_versioning(
        &self,
        inline: Option<&Manifest>,
        build: &Context,
    ) -> Result<()> {
        let missing: String =
            ["Implementation-Title", "Implementation-Version", "Implementation-Vendor"]
                .into_iter()
                .filter(|name| inline.is_none_or(|manifest| manifest.attribute(name).is_none()))
                .flat_map(|name| ["No ", name, " set."])
                .collect();
        let location = build.location().map(ToString::to_string).unwrap_or_default();
        let message = format!("{missing}\nLocation: {location}: \n");
        match self.strict {
            _ if missing.is_empty() => {}
            Strictness::Fail => bail!("{message}"),
            Strictness::Warn => build.warn(message),
            Strictness::Ignore => build.verbose(message),
        }
        Ok(())
    }
}

/// The manifest of the jar that is there, if it can be read.
pub(super) fn read_old(jar: &Path, build: &Context) -> Option<Manifest> {
    let read = || {
        let index = ZipIndex::of(jar, build)?;
        let mut entries = index.entries().iter();
        let Some(entry) = entries.find(|it| it.name.eq_ignore_ascii_case(MANIFEST_NAME)) else {
            build.verbose("Updating jar since the current jar has no manifest");
            return Ok(None);
        };
        let mut bytes = Vec::new();
        index.open(entry)?.read_to_end(&mut bytes)?;
        String::from_utf8_lossy(&bytes).parse().map(Some).map_err(io::Error::other)
    };
    read().unwrap_or_else(|cause| {
        let cause = match cause.kind() {
            io::ErrorKind::InvalidData if jar.metadata().is_ok_and(|it| it.len() == 0) => {
                "zip file is empty".to_owned()
            }
            io::ErrorKind::InvalidData => "zip END header not found".to_owned(),
            _ => cause.to_string(),
        };
        let jar = jar.display();
        build.warn(format_args!(
            "error while reading original manifest in file: {jar} due to {cause}"
        ));
        None
    })
}
