//! `<checksum>`: writes and verifies the digests of files.

mod layout;

use std::collections::HashSet;
use std::io::{self, BufReader};
use std::path::{Path, PathBuf};

use rant_engine::{
    At, Context, Effects, Element, Error, HasEffects, Result, Task, bail, java_order, paths,
};
use rant_platform::conventions::LINE_SEPARATOR;
use rant_types::collections::{Collection, all_resources};
use rant_types::conditions::Condition;
use rant_types::digest::{Algorithm, from_hex, hex};
use rant_types::freshness::is_out_of_date;
use rant_types::resource::{Resource, java_compare};
use rayon::prelude::*;

use self::layout::{Format, Layout};
use super::idle_patterns::IdlePatterns;
use crate::wording::java_failure;

const SMALLEST_BUFFER: usize = 8 << 10;
const LARGEST_BUFFER: usize = 16 << 20;

/// Writes the checksums of files into files beside them or into a property, or verifies them. As
/// a condition, it holds if they all match.
#[derive(Element)]
pub(super) struct Checksum {
    /// A single file.
    file: Option<PathBuf>,
    /// The directory for the checksum files, if not that of each file.
    to_dir: Option<PathBuf>,
    /// The digest, such as `SHA-256`.
    #[element(default = "MD5")]
    algorithm: String,
    /// Java's provider of the digest. Only `SUN` is known.
    provider: Option<String>,
    /// What is added to a file's name to name its checksum file: by default a dot and `algorithm`.
    file_ext: Option<String>,
    /// The property that gets the checksum of the one file. When verifying, the checksum itself.
    property: Option<String>,
    /// The property that gets one checksum of all the checksums and names.
    total_property: Option<String>,
    /// The property that says whether the checksums match. With it, none is written.
    verify_property: Option<String>,
    /// Whether a checksum file is written even if it is no older than its file.
    force_overwrite: bool,
    /// The line in a checksum file: `{0}` is the checksum, `{1}` the file's name, and `{2}` to
    /// `{4}` its path from the checksum file, from `basedir` and from the root.
    pattern: Option<Layout>,
    /// A well-known `pattern`.
    #[element(default = "CHECKSUM")]
    format: Format,
    /// How many bytes are read at once.
    #[element(default = "65536")]
    read_buffer_size: usize,
    /// The files.
    #[element(nested)]
    collections: Vec<Collection>,
    #[element(flatten)]
    idle_patterns: IdlePatterns,
}

/// A file, and where its checksum is kept.
struct Subject {
    file: Resource,
    path: PathBuf,
    record: PathBuf,
}

impl Task for Checksum {
    fn effects(&self, _: &Context) -> Effects {
        let effects = Effects::none().reads_inputs();
        match (&self.verify_property, &self.property) {
            (Some(name), _) => effects.reads(self.record_places()).sets(name),
            (None, Some(name)) => effects.sets(name).sets(&self.total_property),
            (None, None) => effects.writes(self.record_places()).sets(&self.total_property),
        }
    }

    fn run(&self, build: &Context) -> Result<()> {
        if let Some(property) = &self.verify_property {
            if self.force_overwrite {
                bail!("VerifyProperty and ForceOverwrite cannot co-exist.");
            }
            return build.set_property(property, self.holds(build)?.to_string());
        }
        let subjects = self.subjects(build)?;
        let layout = self.layout()?;
        let mut sums = Vec::new();
        let (mut due, kept): (Vec<_>, _) = subjects.iter().partition(|it| {
            self.property.is_some()
                || self.force_overwrite
                || is_out_of_date(&it.file, &Resource::from_file(it.record.clone()), 0)
        });
        for subject @ Subject { file, record, .. } in kept {
            build.verbose(format_args!("{file} omitted as {} is up to date.", record.display()));
            if self.total_property.is_some() {
                sums.push((subject, recorded(record, &layout, build)?));
            }
        }
        java_order::as_hash_set_of_files(&mut due, |it| &it.path);
        for (&subject, sum) in due.iter().zip(self.compute(&due, build)?) {
            let (algorithm, file) = (&self.algorithm, &subject.file);
            build.verbose(format_args!("Calculating {algorithm} checksum for {file}"));
            match &self.property {
                Some(property) => build.set_property(property, sum.clone())?,
                None => subject.write(&sum, &layout, build)?,
            }
            sums.push((subject, sum));
        }
        match &self.total_property {
            Some(property) => build.set_property(property, self.total(sums)?),
            None => Ok(()),
        }
    }
}

impl HasEffects for Checksum {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().reads(self.record_places())
    }
}

impl Condition for Checksum {
    fn holds(&self, build: &Context) -> Result<bool> {
        if self.force_overwrite {
            bail!("ForceOverwrite cannot be used when conditions are being used.");
        }
        let (subjects, layout) = (self.subjects(build)?, self.layout()?);
        for (subject, sum) in subjects.iter().zip(self.compute(&Vec::from_iter(&subjects), build)?)
        {
            let expected =
                self.property.clone().or_else(|| recorded(&subject.record, &layout, build).ok());
            if expected != Some(sum) {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

impl Checksum {
    fn validate(&self, count: usize) -> Result<()> {
        let has_property = self.property.is_some();
        let problem = if self.file.is_none() && count == 0 {
            "Specify at least one source - a file or a resource collection."
        } else if self.file.as_deref().is_some_and(Path::is_dir) {
            "Checksum cannot be generated for directories"
        } else if self.file.is_some() && self.total_property.is_some() {
            "File and Totalproperty cannot co-exist."
        } else if has_property && self.file_ext.is_some() {
            "Property and FileExt cannot co-exist."
        } else if has_property && self.force_overwrite {
            "ForceOverwrite cannot be used when Property is specified"
        } else if has_property && count > 1 {
            "Multiple files cannot be used when Property is specified"
        } else if self.file_ext.as_ref().is_some_and(|it| it.trim().is_empty()) {
            "File extension when specified must not be an empty string"
        } else {
            return match self.provider.as_deref() {
                None | Some("SUN") => Algorithm::named(&self.algorithm).map(drop),
                Some(other) => {
                    bail!("java.security.NoSuchProviderException: no such provider: {other}")
                }
            };
        };
        bail!("{problem}")
    }

    fn layout(&self) -> Result<Layout> {
        self.pattern.clone().map_or_else(|| Layout::of(self.format), Ok)
    }

    fn extension(&self) -> String {
        self.file_ext.clone().unwrap_or_else(|| format!(".{}", self.algorithm))
    }

    /// Where the checksum files are.
    fn record_places(&self) -> Vec<PathBuf> {
        if self.property.is_some() {
            return Vec::new();
        }
        if let Some(dir) = &self.to_dir {
            return vec![dir.clone()];
        }
        let beside_file = self.file.clone().map(|mut record| {
            record.as_mut_os_string().push(self.extension());
            record
        });
        let dirs = self.collections.iter().map(|it| it.as_file_set()?.dir().ok());
        dirs.map(|dir| dir.unwrap_or(Effects::anywhere()).to_owned()).chain(beside_file).collect()
    }

    fn subjects(&self, build: &Context) -> Result<Vec<Subject>> {
        self.idle_patterns.remark_if_given(build);
        let mut files = all_resources(&self.collections, build)?;
        files.retain(|it| !it.is_dir());
        files.extend(self.file.clone().map(Resource::from_file));
        let mut seen = HashSet::new();
        files.retain(|it| seen.insert(it.to_string()));
        self.validate(files.len())?;
        let extension = self.extension();
        let subject = |file: Resource| {
            let Some(path) = file.file().map(Path::to_owned) else {
                bail!("Can only calculate checksums for file-based resources.");
            };
            if !file.exists() {
                let error = Error::new(format_args!(
                    "Could not find file {file} to generate checksum for."
                ));
                build.info(error.message());
                return Err(error);
            }
            let below = |dir: &PathBuf| paths::resolve(dir, file.name().trim_start_matches('/'));
            let mut record = self.to_dir.as_ref().map_or_else(|| path.clone(), below);
            record.as_mut_os_string().push(&extension);
            Ok(Subject { file, path, record })
        };
        files.into_iter().map(subject).collect()
    }

    fn compute(&self, subjects: &[&Subject], build: &Context) -> Result<Vec<String>> {
        let algorithm = Algorithm::named(&self.algorithm)?;
        let sum = |Subject { path, .. }: &&Subject| {
            let size = self.read_buffer_size.clamp(SMALLEST_BUFFER, LARGEST_BUFFER);
            let mut digester = algorithm.start();
            let mut content = BufReader::with_capacity(size, build.files().open(path).at(path)?);
            io::copy(&mut content, &mut digester).at(path)?;
            Ok(hex(&digester.finish()))
        };
        match subjects {
            [] | [_] => subjects.iter().map(sum).collect(),
            _ => subjects.par_iter().map(sum).collect(),
        }
    }

    fn total(&self, mut sums: Vec<(&Subject, String)>) -> Result<String> {
        sums.sort_by(|(a, _), (b, _)| java_compare(a.file.name(), b.file.name()));
        let mut total = Algorithm::named(&self.algorithm)?.start();
        for (subject, sum) in sums {
            let Some(bytes) = from_hex(&sum) else {
                bail!("{} holds no checksum", subject.record.display());
            };
            total.update(&bytes);
            total.update(subject.file.name().as_bytes());
        }
        Ok(hex(&total.finish()))
    }
}

impl Subject {
    fn write(&self, sum: &str, layout: &Layout, build: &Context) -> Result<()> {
        let dir = self.record.parent().unwrap_or(&self.record);
        let name = self.path.file_name().map(paths::to_text).unwrap_or_default();
        let [near, from_base] = [dir, build.base_dir()].map(|it| paths::relative(it, &self.path));
        let line = layout.write(&[sum, &name, &near, &from_base, &self.file.to_string()]);
        build.files().create_dirs(dir).at(dir)?;
        build
            .files()
            .write(&self.record, line + LINE_SEPARATOR)
            .map_err(|it| java_failure(&it, &self.record))
    }
}

fn recorded(record: &Path, layout: &Layout, build: &Context) -> Result<String> {
    let content = build.files().read(record).at(record)?;
    let content = String::from_utf8_lossy(&content);
    match content.lines().next().and_then(|line| layout.read(line)) {
        Some(sum) => Ok(sum.to_owned()),
        None => bail!("Couldn't read checksum file {}", record.display()),
    }
}
