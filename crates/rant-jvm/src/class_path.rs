//! Finds classes and resources as a class loader would, without a JVM.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};
use std::{env, fs, iter};

use parking_lot::Mutex;
use rant_engine::{Context, Effects, Error, Level, Result, paths};
use rant_types::resource::Resource;

use crate::environment::{absolute, variable};
use crate::jar::Jar;
use crate::{AntHome, JavaOptions, Jdk};

/// Folders and jars to search, after the JDK's classes and Ant's own class path.
#[derive(Clone, Debug, Default)]
pub struct ClassPath {
    entries: Vec<PathBuf>,
    parent: Parent,
}

/// When the JDK and Ant's class path are searched.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
enum Parent {
    #[default]
    First,
    Last,
    OnlyJdk,
    Never,
}

#[derive(Default)]
struct AntClassPath(OnceLock<Arc<[PathBuf]>>);

/// The class paths of a project's class loaders, by id.
#[derive(Default)]
struct Loaders(Mutex<HashMap<String, ClassPath>>);

impl ClassPath {
    /// A class path of these folders and jars. Those that do not exist are passed over.
    pub fn new(entries: Vec<PathBuf>) -> Self {
        Self { entries, parent: Parent::First }
    }

    /// Its own folders and jars.
    pub fn entries(&self) -> &[PathBuf] {
        &self.entries
    }

    /// Searches the entries before the JDK and Ant's class path.
    #[must_use]
    pub fn parent_last(self) -> Self {
        Self { parent: Parent::Last, ..self }
    }

    /// Leaves Ant's class path out.
    #[must_use]
    pub fn isolated(self) -> Self {
        Self { parent: Parent::OnlyJdk, ..self }
    }

    /// Records that this is the class path of the loader that `loaderref="id"` names.
    pub fn name_loader(self, id: &str, build: &Context) {
        build.project_state::<Loaders>().0.lock().entry(id.to_owned()).or_insert(self);
    }

    /// The class path of the loader that `loaderref="id"` names.
    pub fn of_loader(id: &str, build: &Context) -> Result<Self> {
        let known = build.project_state::<Loaders>().0.lock().get(id).cloned();
        known.ok_or_else(|| Error::new(format_args!("Reference {id} not found.")))
    }

    /// Ant's own class path: `CLASSPATH`, `-lib`, `~/.ant/lib`, and Ant's jars if it is installed.
    pub fn of_ant(build: &Context) -> Arc<[PathBuf]> {
        build.service::<AntClassPath>().0.get_or_init(|| launcher_path(build).into()).clone()
    }

    /// What a search reads besides a task's own class path, the JDK and Ant: the places that
    /// `CLASSPATH` and `-lib` name.
    pub fn effects_of_search(build: &Context) -> Effects {
        let options = build.service::<JavaOptions>();
        Effects::none().reads(from_variable(&options)).reads(from_lib_options(&options))
    }

    /// Joins `entries` and Ant's class path as `build.sysclasspath` says, or else as `default`
    /// does: `only`, `first`, `last` or `ignore`. What does not exist is dropped.
    pub fn joined_with_ant(
        entries: Vec<PathBuf>,
        default: &str,
        build: &Context,
    ) -> Result<Vec<PathBuf>> {
        let ant = || Self::of_ant(build).to_vec();
        let joined = match build.property("build.sysclasspath")?.as_deref().unwrap_or(default) {
            "only" => ant(),
            "first" => [ant(), entries].concat(),
            "ignore" => entries,
            other => {
                if other != "last" {
                    let message = format_args!("invalid value for build.sysclasspath: {other}");
                    build.log_unlabelled(Level::Warning, message);
                }
                [entries, ant()].concat()
            }
        };
        let mut seen = HashSet::new();
        Ok(joined.into_iter().filter(|it| it.exists() && seen.insert(it.clone())).collect())
    }

    /// Whether there is a class of this name, such as `java.util.Map$Entry`.
    pub fn has_class(&self, name: &str, build: &Context) -> bool {
        !name.contains('/')
            && self.find_resource(&format!("{}.class", name.replace('.', "/")), build).is_some()
    }

    /// The first of `entries` that has the class `name`, itself or by its manifest's `Class-Path`.
    pub fn holder(name: &str, entries: &[PathBuf], build: &Context) -> Option<PathBuf> {
        let alone = |entry: &PathBuf| Self { entries: vec![entry.clone()], parent: Parent::Never };
        entries.iter().find(|entry| alone(entry).has_class(name, build)).cloned()
    }

    /// `entries` with those that their manifests add, each once, in the order of a search.
    pub fn expanded(entries: &[PathBuf], build: &Context) -> Vec<PathBuf> {
        let build = &build.without_statement();
        let mut waiting: Vec<_> = entries.iter().rev().cloned().collect();
        let (mut seen, mut all) = (HashSet::new(), Vec::new());
        while let Some(entry) = waiting.pop() {
            if seen.insert(entry.clone()) {
                let added = Jar::open(&entry, build).map(|jar| jar.added_entries());
                waiting.extend(added.into_iter().flatten().rev());
                all.push(entry);
            }
        }
        all
    }

    /// The first resource of this name, such as `org/example/antlib.xml`.
    pub fn find_resource(&self, name: &str, build: &Context) -> Option<Resource> {
        self.find_resources(name, build).next()
    }

    /// Every resource of this name, in the order of the search.
    pub fn find_resources<'a>(
        &'a self,
        name: &'a str,
        build: &'a Context,
    ) -> impl Iterator<Item = Resource> + 'a {
        let own = || self.entries.iter().map(|entry| Place::Entry(entry.clone()));
        let ant = || Self::of_ant(build).to_vec().into_iter().map(Place::Entry);
        let mut places: Vec<_> = match self.parent {
            Parent::First => [Place::Jdk].into_iter().chain(ant()).chain(own()).collect(),
            Parent::Last => own().chain([Place::Jdk]).chain(ant()).collect(),
            Parent::OnlyJdk => own().chain([Place::Jdk]).collect(),
            Parent::Never => own().collect(),
        };
        places.reverse();
        let mut seen = HashSet::new();
        // No task can state the jars of the JDK and Ant, nor those that a manifest adds.
        let build = build.without_statement();
        let search_next = move || {
            Some(match places.pop()? {
                Place::Jdk => in_jdk(name, &build),
                Place::Entry(entry) if !seen.insert(entry.clone()) => None,
                Place::Entry(folder) if folder.is_dir() => in_folder(&folder, name),
                Place::Entry(file) => Jar::open(&file, &build).and_then(|jar| {
                    places.extend(jar.added_entries().into_iter().rev().map(Place::Entry));
                    jar.find(name, &build)
                }),
            })
        };
        iter::from_fn(search_next).flatten()
    }
}

enum Place {
    Jdk,
    Entry(PathBuf),
}

fn in_jdk(name: &str, build: &Context) -> Option<Resource> {
    let jdk = Jdk::of(build).ok()?;
    match jdk.image() {
        Some(image) => image.find(name),
        None => ["lib", "lib/ext"]
            .iter()
            .flat_map(|folder| jars_in(&jdk.home().join(folder)))
            .find_map(|jar| Jar::open(&jar, build)?.find(name, build)),
    }
}

fn in_folder(folder: &Path, name: &str) -> Option<Resource> {
    let file = paths::normalize(&folder.join(paths::from_text(name.trim_start_matches('/'))));
    file.exists().then(|| Resource::in_dir(&folder.into(), name.to_owned(), file))
}

/// The jars of a folder, in the order in which it lists them, as Ant takes them.
fn jars_in(folder: &Path) -> Vec<PathBuf> {
    let files = fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
    files.filter(|file| file.extension().is_some_and(|it| it.eq_ignore_ascii_case("jar"))).collect()
}

fn from_variable(options: &JavaOptions) -> Vec<PathBuf> {
    let list = variable("CLASSPATH").filter(|_| !options.no_class_path);
    list.iter().flat_map(|list| split(list.as_ref())).collect()
}

fn from_lib_options(options: &JavaOptions) -> Vec<PathBuf> {
    options.lib.iter().flat_map(|list| split(list)).collect()
}

fn split(list: &Path) -> impl Iterator<Item = PathBuf> {
    env::split_paths(list).filter(|it| !it.as_os_str().is_empty()).map(absolute)
}

fn launcher_path(build: &Context) -> Vec<PathBuf> {
    let options = build.service::<JavaOptions>();
    let library = AntHome::of(build).map(|home| home.library_dir());
    let mut path: Vec<_> = library.iter().map(|folder| folder.join("ant-launcher.jar")).collect();
    path.extend(from_variable(&options));
    for entry in from_lib_options(&options) {
        let jars = jars_in(&entry);
        path.extend([entry].into_iter().chain(jars));
    }
    if let Some(home) = build.property("user.home").ok().flatten().filter(|_| !options.no_user_lib)
    {
        path.extend(jars_in(&paths::join(&paths::from_text(&home), ".ant/lib")));
    }
    path.extend(library.iter().flat_map(|folder| jars_in(folder)));
    path.extend(Jdk::of(build).ok().and_then(|jdk| jdk.tools_jar()));
    path
}
