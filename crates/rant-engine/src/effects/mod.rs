//! What a task says that it will do, before it runs.

mod inputs;
mod several;

use std::fmt::{self, Display};
use std::path::{Path, PathBuf};

pub use inputs::HasEffects;
pub use several::Several;

/// One thing that a task may do. A path stands for a file, or for a directory and all inside it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Effect {
    /// It looks at files.
    Reads(PathBuf),
    /// It makes or changes files.
    Writes(PathBuf),
    /// It makes a directory, and puts nothing inside.
    CreatesDir(PathBuf),
    /// It removes files.
    Removes(PathBuf),
    /// It sets the property of this name.
    SetsProperty(String),
    /// It sets properties whose names start with this text.
    SetsProperties(String),
    /// It gives an element this id. `*` stands for any.
    SetsReference(String),
    /// It starts this program.
    Runs(String),
    /// It connects to this URL or host.
    Connects(String),
    /// It runs other tasks, which state their own effects.
    RunsTasks,
    /// Its purpose is a message in the log.
    Prints,
    /// It waits, for time to pass or for the user.
    Waits,
    /// Its purpose is to end the build.
    Fails,
    /// It may do anything.
    Unknown,
}

/// All that a task may do. It may do less, for instance when its outputs are up to date.
///
/// ```
/// # use std::path::PathBuf;
/// # use rant_engine::{Effect, Effects};
/// let (dest, property) = (PathBuf::from("/project/out.txt"), None::<String>);
/// let effects = Effects::none().writes(&dest).sets(&property);
/// assert_eq!(effects.iter().collect::<Vec<_>>(), [&Effect::Writes(dest)]);
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Effects {
    stated: Vec<Effect>,
    /// What happens to each input. The engine fills these in from the element.
    on_inputs: Vec<fn(PathBuf) -> Effect>,
}

impl Effects {
    /// The path that stands for every file, when a task cannot tell which.
    pub fn anywhere() -> &'static Path {
        Path::new("")
    }

    /// The task touches nothing outside the build, and sets no property.
    pub fn none() -> Self {
        Self { stated: Vec::new(), on_inputs: Vec::new() }
    }

    /// The task may do anything.
    pub fn unknown() -> Self {
        Self::none().with(Effect::Unknown)
    }

    /// Adds one effect.
    pub fn with(mut self, effect: Effect) -> Self {
        self.stated.push(effect);
        self
    }

    /// Adds the effects of a part of the task.
    pub fn and(mut self, mut other: Self) -> Self {
        self.stated.append(&mut other.stated);
        self.on_inputs.append(&mut other.on_inputs);
        self
    }

    /// It reads its *inputs*: the files that its attributes and children name, also through
    /// references, but for those that it [`writes`](Self::writes).
    pub fn reads_inputs(self) -> Self {
        self.with_inputs(Effect::Reads)
    }

    /// It changes its [inputs](Self::reads_inputs) in place.
    pub fn rewrites_inputs(self) -> Self {
        self.reads_inputs().with_inputs(Effect::Writes)
    }

    /// It removes its [inputs](Self::reads_inputs).
    pub fn removes_inputs(self) -> Self {
        self.reads_inputs().with_inputs(Effect::Removes)
    }

    /// It reads these files.
    pub fn reads(self, paths: impl Several<Path>) -> Self {
        self.with_each(&paths, Effect::Reads)
    }

    /// It makes or changes these files, and the directories that lead to them.
    pub fn writes(self, paths: impl Several<Path>) -> Self {
        self.with_each(&paths, Effect::Writes)
    }

    /// It makes these directories, and puts nothing inside.
    pub fn creates_dir(self, paths: impl Several<Path>) -> Self {
        self.with_each(&paths, Effect::CreatesDir)
    }

    /// It removes these files.
    pub fn removes(self, paths: impl Several<Path>) -> Self {
        self.with_each(&paths, Effect::Removes)
    }

    /// It sets these properties.
    pub fn sets(self, names: impl Several<str>) -> Self {
        self.with_each(&names, Effect::SetsProperty)
    }

    /// It sets properties whose names start so. With an empty prefix, that is any.
    pub fn sets_starting_with(self, prefixes: impl Several<str>) -> Self {
        self.with_each(&prefixes, Effect::SetsProperties)
    }

    /// It defines these ids. Those of the element and its children need not be stated.
    pub fn sets_reference(self, ids: impl Several<str>) -> Self {
        self.with_each(&ids, Effect::SetsReference)
    }

    /// It runs a program that touches only the files that are stated, such as a compiler.
    pub fn runs_tool(self, programs: impl Several<str>) -> Self {
        self.with_each(&programs, Effect::Runs)
    }

    /// It runs a program that may touch any file.
    pub fn runs(self, programs: impl Several<str>) -> Self {
        let anywhere = Self::anywhere();
        self.runs_tool(programs).reads(anywhere).writes(anywhere).removes(anywhere)
    }

    /// It connects to these URLs or hosts.
    pub fn connects(self, addresses: impl Several<str>) -> Self {
        self.with_each(&addresses, Effect::Connects)
    }

    /// The effects, in the order stated.
    pub fn iter(&self) -> impl Iterator<Item = &Effect> {
        self.stated.iter()
    }

    /// Whether this very effect is stated.
    pub fn contains(&self, effect: &Effect) -> bool {
        self.stated.contains(effect)
    }

    /// Whether doing `effect` keeps to what is stated.
    pub fn allow(&self, effect: &Effect) -> bool {
        self.iter().any(|stated| stated.allows(effect))
    }

    fn with_inputs(mut self, effect: fn(PathBuf) -> Effect) -> Self {
        self.on_inputs.push(effect);
        self
    }

    fn with_each<T: ToOwned + ?Sized>(
        mut self,
        values: &impl Several<T>,
        effect: fn(T::Owned) -> Effect,
    ) -> Self {
        values.for_each(&mut |value| self.stated.push(effect(value.to_owned())));
        self
    }
}

impl Effect {
    /// Whether it is more than a look at local files and a change inside the build.
    pub fn reaches_outside(&self) -> bool {
        use Effect::*;
        matches!(self, Writes(_) | CreatesDir(_) | Removes(_) | Runs(_) | Connects(_) | Unknown)
    }

    /// The file or tree that it makes, changes or removes.
    pub fn changed_path(&self) -> Option<&Path> {
        match self {
            Self::Writes(path) | Self::CreatesDir(path) | Self::Removes(path) => Some(path),
            _ => None,
        }
    }

    /// A word for its kind, such as `writes`, and what it concerns. `*` stands for anything.
    pub fn describe(&self) -> (&'static str, Option<String>) {
        let path = |path: &Path| match path == Effects::anywhere() {
            true => Some("*".to_owned()),
            false => Some(crate::paths::to_text(path).into_owned()),
        };
        match self {
            Self::Reads(it) => ("reads", path(it)),
            Self::Writes(it) => ("writes", path(it)),
            Self::CreatesDir(it) => ("creates-dir", path(it)),
            Self::Removes(it) => ("removes", path(it)),
            Self::SetsProperty(name) => ("sets-property", Some(name.clone())),
            Self::SetsProperties(prefix) => ("sets-property", Some(format!("{prefix}*"))),
            Self::SetsReference(id) => ("sets-reference", Some(id.clone())),
            Self::Runs(program) => ("runs", Some(program.clone())),
            Self::Connects(address) => ("connects", Some(address.clone())),
            Self::RunsTasks => ("runs-tasks", None),
            Self::Prints => ("prints", None),
            Self::Waits => ("waits", None),
            Self::Fails => ("fails", None),
            Self::Unknown => ("unknown", None),
        }
    }

    fn allows(&self, done: &Self) -> bool {
        use Effect::*;
        let overlap = |a: &Path, b: &Path| a.starts_with(b) || b.starts_with(a);
        match (self, done) {
            (Unknown, _) | (Runs(_), Runs(_)) | (Connects(_), Connects(_)) => true,
            // Finding a file takes a look at the directories above it.
            (Reads(tree) | Writes(tree) | Removes(tree), Reads(path)) => overlap(tree, path),
            (Writes(tree), CreatesDir(dir)) => overlap(tree, dir),
            (CreatesDir(stated), CreatesDir(dir)) => stated.starts_with(dir),
            // Replacing a file may mean removing it first.
            (Writes(tree), Writes(path) | Removes(path)) => path.starts_with(tree),
            (Removes(tree), Removes(path)) => path.starts_with(tree),
            (SetsProperties(prefix), SetsProperty(name)) => name.starts_with(prefix),
            (SetsReference(id), SetsReference(_)) if id == "*" => true,
            _ => self == done,
        }
    }
}

impl Display for Effect {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.describe() {
            (kind, Some(subject)) => write!(f, "{kind} {subject}"),
            (kind, None) => f.write_str(kind),
        }
    }
}
