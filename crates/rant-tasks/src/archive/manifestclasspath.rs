//! `<manifestclasspath>`: a path as the value of a manifest's `Class-Path`.

use std::path::{Path, PathBuf};

use rant_engine::{Context, Effects, Element, Error, Result, Task, bail, paths};
use rant_types::collections;
use rant_types::http::url;

/// Sets a property to a path's entries as URLs relative to a jar, for its `Class-Path`.
#[derive(Element)]
pub(super) struct ManifestClassPath {
    /// The property to set, which must not be set already.
    #[element(missing = "Missing 'property' attribute!")]
    property: String,
    /// The jar that will hold the manifest. Only its directory must exist.
    #[element(missing = "Missing 'jarfile' attribute!")]
    jar_file: PathBuf,
    /// How many `..` an entry may start with.
    #[element(default = "2")]
    max_parent_levels: i32,
    /// The path.
    #[element(child)]
    class_path: Vec<collections::Path>,
}

impl Task for ManifestClassPath {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().reads_inputs().sets(&self.property)
    }

    fn run(&self, build: &Context) -> Result<()> {
        let dir = self.jar_file.parent().unwrap_or(&self.jar_file);
        if !dir.is_dir() {
            bail!("Jar's directory not found: {}", dir.display());
        }
        let Ok(max_levels) = usize::try_from(self.max_parent_levels) else {
            bail!("maxParentLevels must not be a negative number")
        };
        let Some(class_path) = self.class_path.last() else { bail!("Missing nested <classpath>!") };
        if build.is_set(&self.property)? {
            bail!("Property '{}' already set!", self.property);
        }
        let files = class_path.files(build)?;
        let urls = files.iter().map(|file| relative_url(dir, file, max_levels));
        build.set_property(&self.property, urls.collect::<Result<Vec<_>>>()?.join(" "))
    }
}

fn relative_url(dir: &Path, file: &Path, max_levels: usize) -> Result<String> {
    let way = paths::relative(dir, file) + if file.is_dir() { "/" } else { "" };
    let levels = way.split('/').take_while(|part| *part == "..").count();
    let is_on_other_drive = Path::new(&way).is_absolute();
    if levels > max_levels || is_on_other_drive {
        let help = (!is_on_other_drive).then(|| format!("it takes `maxparentlevels=\"{levels}\"`"));
        let (dir, file) = (dir.display(), file.display());
        return Err(Error::new(format_args!("No suitable relative path from {dir} to {file}"))
            .with_help(help));
    }
    let way = paths::from_text(&way);
    Ok(url::escape(way.as_os_str().as_encoded_bytes(), br##"<>#%"{}|\^~[]`"##))
}
