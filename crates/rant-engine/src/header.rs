//! A project's name, default target and base directory, which a task may change.

use std::path::{Path, PathBuf};

use parking_lot::Mutex;

use crate::{Context, paths};

/// What a buildfile's `<project>` element says.
#[derive(Clone)]
pub(crate) struct Header {
    pub(crate) name: Option<String>,
    pub(crate) default_target: Option<String>,
    pub(crate) file: PathBuf,
    pub(crate) base_dir: PathBuf,
}

/// Each header that a project has had. The earlier ones stay, as tasks may still borrow from them,
/// and references keep the base directory of their definition.
#[derive(Default)]
pub(crate) struct Headers {
    all: boxcar::Vec<Header>,
    /// Held while one is added, so that every header that is counted is complete.
    adding: Mutex<()>,
}

impl Headers {
    /// The number of the present header. It is 0 until the buildfile is read.
    pub(crate) fn edition(&self) -> usize {
        self.all.count()
    }

    pub(crate) fn at(&self, edition: usize) -> Option<&Header> {
        self.all.get(edition.checked_sub(1)?)
    }

    pub(crate) fn present(&self) -> Option<&Header> {
        self.at(self.edition())
    }

    /// Sets the first header, and says whether there was none.
    pub(crate) fn start(&self, header: Header) -> bool {
        let _adding = self.adding.lock();
        self.edition() == 0 && self.all.push(header) == 0
    }

    fn change(&self, change: impl FnOnce(&mut Header)) {
        let _adding = self.adding.lock();
        if let Some(mut header) = self.present().cloned() {
            change(&mut header);
            self.all.push(header);
        }
    }
}

impl Clone for Headers {
    fn clone(&self) -> Self {
        let _adding = self.adding.lock();
        Self { all: self.all.clone(), adding: Mutex::default() }
    }
}

/// Changes what the `<project>` element has said: see [`Context::header`].
#[derive(Clone, Copy)]
pub struct HeaderEditor<'a> {
    build: &'a Context,
}

impl Context {
    /// The project's name, default target and base directory, to change them.
    pub fn header(&self) -> HeaderEditor<'_> {
        HeaderEditor { build: self }
    }

    /// The header whose base directory counts here.
    pub(crate) fn edition(&self) -> usize {
        self.earlier_edition.unwrap_or_else(|| self.project.headers.edition())
    }
}

impl HeaderEditor<'_> {
    /// Renames the project.
    pub fn set_name(self, name: Option<&str>) {
        self.build.project.headers.change(|it| it.name = name.map(str::to_owned));
        name.inspect(|&name| self.build.set_user_property("ant.project.name", name));
    }

    /// Chooses the target that runs when none is named.
    pub fn set_default_target(self, name: Option<&str>) {
        self.build.project.headers.change(|it| it.default_target = name.map(str::to_owned));
        name.inspect(|&name| self.build.set_user_property("ant.project.default-target", name));
    }

    /// Has relative names start from `dir`, in the elements that run from now on.
    pub fn set_base_dir(self, dir: &Path) {
        self.build.project.headers.change(|it| dir.clone_into(&mut it.base_dir));
        self.build.settle_base_dir(&paths::to_text(dir));
        let message = format_args!("Project base dir set to: {}", dir.display());
        self.build.log_unlabelled(crate::Level::Verbose, message);
    }
}
