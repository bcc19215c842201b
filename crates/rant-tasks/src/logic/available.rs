//! `<available>`: looks for a file, class or resource.

use std::path::Path as FilePath;

use rant_engine::properties::{Assignment, Value};
use rant_engine::{Choice, Context, Effects, Element, HasEffects, Result, Task, bail, paths};
use rant_types::collections::Path;
use rant_types::conditions::Condition;

use super::search_path::SearchPath;

/// Sets a property if a file, class or resource exists. Also a condition.
#[derive(Element)]
pub(super) struct Available {
    /// As a task: the property to set.
    property: Option<String>,
    /// Its value.
    #[element(default = "true")]
    value: Value,
    /// The file or directory to look for.
    file: Option<String>,
    /// What `file` must be.
    r#type: Option<Kind>,
    /// Where to look for `file`, in place of the base directory.
    file_path: Option<Path>,
    /// More places to look for `file`.
    #[element(child, name = "filepath")]
    file_paths: Vec<Path>,
    /// Whether to look in the directories above those of the file path too.
    search_parents: bool,
    /// The class to look for.
    class_name: Option<String>,
    /// The class-path resource to look for.
    resource: Option<String>,
    #[element(flatten)]
    class_path: SearchPath,
    /// Whether to leave Ant's own class path out of the search for a class.
    ignore_system_classes: bool,
}

#[derive(Choice, Clone, Copy)]
enum Kind {
    File,
    Dir,
}

impl Task for Available {
    fn effects(&self, build: &Context) -> Effects {
        HasEffects::effects(self, build).reads_inputs().sets(&self.property)
    }

    fn run(&self, build: &Context) -> Result<()> {
        let Some(property) = &self.property else { bail!("property attribute is required") };
        if !self.holds(build)? {
            return Ok(());
        }
        // Ant lets this one task overwrite a property, and old builds lean on that.
        let value = self.value.to_text(build)?;
        if build.property(property)?.is_some_and(|old| old != value) {
            build.warn(
                "DEPRECATED - <available> used to override an existing property.\n  \
                 Build file should not reuse the same property name for different values.",
            );
        }
        build.assign(property, &self.value, Assignment::Replace)
    }
}

impl HasEffects for Available {
    fn effects(&self, build: &Context) -> Effects {
        let file = match &self.file {
            Some(_) if self.search_parents => Some(Effects::anywhere().to_owned()),
            Some(name) if self.file_path.is_none() && self.file_paths.is_empty() => {
                Some(build.resolve(name))
            }
            _ => None,
        };
        match self.class_name.is_some() || self.resource.is_some() {
            true => self.class_path.effects(build).reads(file),
            false => Effects::none().reads(file),
        }
    }
}

impl Condition for Available {
    fn holds(&self, build: &Context) -> Result<bool> {
        if self.class_name.is_none() && self.file.is_none() && self.resource.is_none() {
            bail!("At least one of (classname|file|resource) is required");
        }
        if self.r#type.is_some() && self.file.is_none() {
            bail!("The type attribute is only valid when specifying the file attribute.");
        }
        let missing = |what: std::fmt::Arguments<'_>| {
            let purpose = self.property.as_ref().map(|it| format!(" to set property {it}"));
            build.verbose(format_args!("Unable to {what}{}", purpose.unwrap_or_default()));
            Ok(false)
        };
        if let Some(name) = self.class_name.as_deref().filter(|name| !name.is_empty()) {
            let class_path = self.class_path.class_path(build)?;
            let class_path =
                if self.ignore_system_classes { class_path.isolated() } else { class_path };
            if !class_path.has_class(name, build) {
                return missing(format_args!("load class {name}"));
            }
        }
        if let Some(name) = &self.file
            && !self.finds_file(name, build)?
        {
            return missing(format_args!("find {name}"));
        }
        match &self.resource {
            Some(name) if self.class_path.find_resource(name, build)?.is_none() => {
                missing(format_args!("load resource {name}"))
            }
            _ => Ok(true),
        }
    }
}

impl Available {
    fn fits(&self, file: &FilePath) -> bool {
        match self.r#type {
            None => file.exists(),
            Some(Kind::File) => file.is_file(),
            Some(Kind::Dir) => file.is_dir(),
        }
    }

    fn finds_file(&self, name: &str, build: &Context) -> Result<bool> {
        let file = build.resolve(name);
        if self.file_path.is_none() && self.file_paths.is_empty() {
            return Ok(self.fits(&file));
        }
        let name = paths::to_text(file.strip_prefix(build.base_dir()).unwrap_or(&file));
        for path in self.file_path.iter().chain(&self.file_paths) {
            if path.files(build)?.iter().any(|entry| self.finds_at(entry, &name)) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// An entry of the file path may be the thing sought, or lie in it, or hold it.
    fn finds_at(&self, entry: &FilePath, name: &str) -> bool {
        let wanted = paths::from_text(name);
        let is_named = |it: &FilePath| it == wanted || it.file_name() == Some(wanted.as_os_str());
        let levels = if self.search_parents { usize::MAX } else { 1 };
        is_named(entry) && self.fits(entry)
            || entry.parent().is_some_and(|parent| parent == wanted && self.fits(parent))
            || entry
                .ancestors()
                .take(levels)
                .any(|dir| wanted.is_relative() && self.fits(&dir.join(&wanted)))
    }
}
