//! `<import>` and `<include>`: bring in another buildfile.

use std::path::{Path, PathBuf};

use rant_engine::{
    Context, Effect, Effects, Element, Import, ImportMode, Level, Result, Task, bail, paths,
};
use rant_types::collections::{Collection, all_resources};
use rant_types::resource::{Resource, url_effects};

/// Brings in another buildfile. Its targets keep their names, unless this file has them too.
#[derive(Element)]
pub(super) struct ImportTask {
    #[element(flatten)]
    files: Buildfiles,
}

impl Task for ImportTask {
    fn effects(&self, build: &Context) -> Effects {
        self.files.effects(build)
    }

    fn run(&self, build: &Context) -> Result<()> {
        self.files.bring_in(ImportMode::Import, build)
    }
}

/// Brings in another buildfile. Its targets get a prefix.
#[derive(Element)]
pub(super) struct IncludeTask {
    #[element(flatten)]
    files: Buildfiles,
}

impl Task for IncludeTask {
    fn effects(&self, build: &Context) -> Effects {
        self.files.effects(build)
    }

    fn run(&self, build: &Context) -> Result<()> {
        self.files.bring_in(ImportMode::Include, build)
    }
}

#[derive(Element)]
struct Buildfiles {
    /// The buildfile, relative to the file that this element is in.
    file: Option<String>,
    /// Whether a missing file is passed over.
    optional: bool,
    /// The prefix for its targets, if not the name of its project.
    r#as: Option<String>,
    /// What stands between the prefix and a target's name.
    #[element(default = ".")]
    prefix_separator: String,
    /// More buildfiles.
    #[element(nested)]
    resources: Vec<Collection>,
}

impl Buildfiles {
    fn effects(&self, build: &Context) -> Effects {
        let named = self.file.as_ref().map(|name| match beside(importer(build), name) {
            Address::File(file) => Effects::none().reads(file),
            Address::Url(url) => url_effects(&url),
        });
        named.unwrap_or_else(Effects::none).reads_inputs().with(Effect::RunsTasks)
    }

    fn bring_in(&self, mode: ImportMode, build: &Context) -> Result<()> {
        if self.file.is_none() && self.resources.is_empty() {
            bail!("import requires file attribute or at least one nested resource");
        }
        if build.target().is_some() {
            bail!("import only allowed as a top-level task");
        }
        let importer = importer(build);
        let import =
            Import { mode, prefix: self.r#as.as_deref(), separator: &self.prefix_separator };
        let mut resources = all_resources(&self.resources, build)?;
        match self.file.as_ref().map(|name| beside(importer, name)) {
            Some(Address::File(file)) => resources.push(Resource::from_file(file)),
            Some(Address::Url(url)) => resources.push(Resource::from_url(&url, build)?),
            None => {}
        }
        for resource in resources {
            build.log_unlabelled(
                Level::Verbose,
                format_args!("Importing file {resource} from {importer}"),
            );
            match resource.file() {
                _ if !resource.exists() && self.optional => {}
                _ if !resource.exists() => bail!("Cannot find {resource} imported from {importer}"),
                Some(file) => build.imports().file(file, import)?,
                None => {
                    let url = resource.url().unwrap_or_else(|| resource.to_string());
                    build.imports().url(&url, &resource.read(build)?, import)?;
                }
            }
        }
        Ok(())
    }
}

/// The path or URL of the buildfile that holds the running task.
fn importer(build: &Context) -> &str {
    build.location().map_or("", |location| location.file())
}

enum Address {
    File(PathBuf),
    Url(String),
}

/// What `name` means in the buildfile `importer`.
fn beside(importer: &str, name: &str) -> Address {
    let file = paths::from_text(importer);
    if file.is_absolute() || Path::new(name).is_absolute() {
        return Address::File(paths::resolve(file.parent().unwrap_or(&file), name));
    }
    Address::Url(rant_types::http::url::join(importer, name))
}
