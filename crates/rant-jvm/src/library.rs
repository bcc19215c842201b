//! A class-data archive of a library that is on the user's class path, such as JUnit.
//!
//! A JVM takes archived classes only from jars that come before every folder of its class path.
//! Moving the user's jars there would change which resources are found. So the library's classes,
//! and nothing else, are copied into a jar that goes first.

use std::collections::{BTreeMap, HashMap};
use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::thread::{self, JoinHandle};
use std::time::SystemTime;

use jiff::tz::TimeZone;
use parking_lot::Mutex;
use rant_archive::zip::{
    DosTime, Naming, NewEntry, Source, UnicodeFields, Zip64Mode, ZipEntry, ZipWriter,
};
use rant_archive::{Reader, Utf8};
use rant_engine::{Closing, Context, Stage};
use rant_types::process::Execution;
use rant_types::resource::Resource;

use crate::class_data::archive_options;
use crate::jar::Jar;
use crate::{ClassPath, Jdk, cache};

/// The classes that a class path has in some packages.
pub struct Library {
    /// The jars that have any, in the order of the search.
    jars: Vec<Jar>,
    packages: &'static [&'static str],
}

/// Where the archive of a [`Library`] is, or will be.
pub struct LibraryArchive {
    classes: PathBuf,
    archive: PathBuf,
}

/// The threads that make archives, by the name of the archive. The build waits for them.
#[derive(Default)]
struct Archivers(Mutex<HashMap<PathBuf, JoinHandle<Option<()>>>>);

impl Closing for Archivers {
    const STAGE: Stage = Stage::Programs;
}

impl Drop for Archivers {
    fn drop(&mut self) {
        self.0.get_mut().drain().for_each(|(_, archiver)| drop(archiver.join()));
    }
}

impl Library {
    /// The classes in and below `packages`, each written like `org/junit/`. It is `None` if a
    /// folder of the class path has one of them: those classes are being worked on.
    pub fn find(
        packages: &'static [&'static str],
        class_path: &[PathBuf],
        build: &Context,
    ) -> Option<Self> {
        let build = &build.without_statement();
        let mut library = Self { jars: Vec::new(), packages };
        for entry in ClassPath::expanded(class_path, build) {
            if packages.iter().any(|package| entry.join(package).exists()) {
                return None;
            }
            let has_classes = |jar: &Jar| library.classes_in(jar).next().is_some();
            let jar = Jar::open(&entry, build).filter(has_classes);
            library.jars.extend(jar);
        }
        Some(library)
    }

    /// The archive for the JVM that `java` starts, if that is the build's and can have one.
    ///
    /// A missing archive is made while the build goes on, by running `sample`: a main class of the
    /// library that uses it as programs will.
    pub fn archive(
        &self,
        sample: &'static str,
        java: &Execution,
        build: &Context,
    ) -> Option<LibraryArchive> {
        let build = &build.without_statement();
        let jdk = Jdk::of(build).ok().filter(|jdk| jdk.can_archive_classes())?;
        Jdk::at(&java.program_file(None, build).ok()?).filter(|it| it.java() == jdk.java())?;
        // By content, since each checkout has copies of the same jars.
        let classes = self.jars.iter().flat_map(|jar| self.classes_in(jar));
        let content: Vec<_> = classes.map(|(_, it)| (&it.name, it.size, it.crc)).collect();
        let classes = cache::root()?.join(cache::name("library", (jdk.identity(), content), "jar"));
        let found = LibraryArchive { archive: classes.with_extension("jsa"), classes };

        let archivers = Archivers::of(build);
        let mut archivers = archivers.0.lock();
        if !found.is_ready() && !archivers.contains_key(&found.archive) {
            let staging_dir = cache::staging_dir()?;
            if !cache::is_intact(&found.classes) {
                let draft = staging_dir.path().join("draft.jar");
                self.copy_to(&draft, build).ok()?;
                cache::install(&draft, &found.classes).ok()?;
            }
            let draft = staging_dir.path().join("draft.jsa");
            let mut command = Command::new(jdk.java());
            command.args(archive_options("ArchiveClassesAtExit", &draft));
            command.arg("-classpath").arg(&found.classes).arg(sample).current_dir(&staging_dir);
            command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null());
            let archive = found.archive.clone();
            let make = move || {
                let _in_use = staging_dir;
                command.status().ok()?.success().then(|| cache::install(&draft, &archive).ok())?
            };
            archivers.insert(found.archive.clone(), thread::Builder::new().spawn(make).ok()?);
        }
        Some(found)
    }

    fn classes_in<'a>(&self, jar: &'a Jar) -> impl Iterator<Item = (&'a str, &'a ZipEntry)> {
        jar.classes().filter(|(name, _)| self.packages.iter().any(|it| name.starts_with(it)))
    }

    fn copy_to(&self, file: &Path, build: &Context) -> io::Result<()> {
        // Backwards, so that of two classes with one name the earlier stays.
        let mut classes = BTreeMap::new();
        for jar in self.jars.iter().rev() {
            let names = self.classes_in(jar).map(|it| it.0);
            classes.extend(names.filter_map(|name| Some((name, jar.find(name, build)?))));
        }
        let entry = |(name, data): (&str, Resource)| NewEntry {
            name: name.to_owned(),
            data,
            modified: DosTime::floor(SystemTime::UNIX_EPOCH, &TimeZone::UTC),
            mode: 0o100_644,
            deflate: false,
            extra: Vec::new(),
        };
        let naming = Naming {
            encoding: &Utf8,
            marks_utf8: true,
            falls_back_to_utf8: false,
            unicode_fields: UnicodeFields::Never,
        };
        let (zip64, source) = (Zip64Mode::AsNeeded, Classes(build));
        let entries: Vec<_> = classes.into_iter().map(entry).collect();
        ZipWriter { naming, level: None, zip64, comment: "", source }
            .write(&entries, File::create(file)?)
    }
}

impl LibraryArchive {
    /// The options that make a JVM use it, and the jar that must then be first on the class path.
    /// It is `None` until the archive is made.
    pub fn usage(&self) -> Option<(Vec<String>, &Path)> {
        let options = || archive_options("SharedArchiveFile", &self.archive);
        self.is_ready().then(|| (options(), &*self.classes))
    }

    fn is_ready(&self) -> bool {
        cache::is_intact(&self.classes) && cache::is_intact(&self.archive)
    }
}

struct Classes<'a>(&'a Context);

impl Source for Classes<'_> {
    type Data = Resource;
    type Archive = File;

    fn size(&self, class: &Resource) -> Option<u64> {
        class.stat()?.size
    }

    fn open(&self, class: &Resource) -> io::Result<Reader> {
        class.open(self.0).map_err(|error| io::Error::other(error.to_string()))
    }

    fn origin<'a>(
        &self,
        _: &'a Resource,
    ) -> Option<(&'a ZipEntry, impl FnOnce() -> io::Result<File>)> {
        None::<(_, fn() -> io::Result<File>)>
    }
}
