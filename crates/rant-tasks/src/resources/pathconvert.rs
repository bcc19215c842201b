//! `<pathconvert>`: writes a collection as one text, in the form of a path.

use std::io::Write;
use std::path::MAIN_SEPARATOR_STR;

use rant_engine::{At, Choice, Context, Effects, Element, Result, Task, bail};
use rant_platform::conventions::{IS_DOS_LIKE, PATH_SEPARATOR};
use rant_types::collections::{Collection, ResourceCollection, all_resources, remove_duplicates};
use rant_types::mappers::Mapping;
use rant_types::resource::Resource;

use super::{CollectionId, sets_or_prints};

/// Joins the paths of resources into one text, with the separators of any system.
#[derive(Element)]
pub(super) struct PathConvert {
    /// The property to set. Without it or `dest`, the text is logged.
    property: Option<String>,
    /// The file to write the text to.
    dest: Option<Resource>,
    /// The id of the collection, in place of nested ones.
    refid: Option<CollectionId>,
    /// The system whose separators to use; this one if absent.
    target_os: Option<System>,
    /// What to put between the parts of a path.
    dir_sep: Option<String>,
    /// What to put between the paths.
    path_sep: Option<String>,
    /// Whether to set the property even if the text is empty.
    #[element(default = "true")]
    set_on_empty: bool,
    /// Whether a resource that is listed twice appears twice.
    preserve_duplicates: bool,
    /// Replaces the beginning of a path. Only the first that fits is used.
    #[element(child)]
    map: Vec<Prefix>,
    /// The resources.
    #[element(nested)]
    collections: Vec<Collection>,
    #[element(flatten)]
    mapping: Mapping,
}

#[derive(Choice, Clone, Copy)]
enum System {
    #[element(alias = "tandem")]
    Unix,
    #[element(alias = "netware", alias = "os/2")]
    Windows,
}

/// Replaces the beginning of a path.
#[derive(Element)]
struct Prefix {
    /// The beginning to look for.
    #[element(missing = "Both 'from' and 'to' must be set in a map entry")]
    from: String,
    /// What to put in its place.
    #[element(missing = "Both 'from' and 'to' must be set in a map entry")]
    to: String,
}

impl PathConvert {
    fn resources(&self, build: &Context) -> Result<Vec<Resource>> {
        let resources = match (&self.refid, &self.collections[..]) {
            (None, []) => bail!("You must specify a path to convert"),
            (None, collections) => all_resources(collections, build)?,
            (Some(CollectionId(id)), []) => {
                let reference = build.references().get(id)?;
                if !reference.definition().plays::<dyn ResourceCollection>(build) {
                    bail!("refid '{id}' does not refer to a resource collection.");
                }
                reference.bind_role::<dyn ResourceCollection>(build)?.resources(build)?
            }
            _ => bail!("You must not specify nested elements when using the refid attribute."),
        };
        Ok(if self.preserve_duplicates { resources } else { remove_duplicates(resources) })
    }

    fn convert(&self, build: &Context) -> Result<String> {
        let (dir_sep, path_sep) = match self.target_os {
            None => (MAIN_SEPARATOR_STR, PATH_SEPARATOR),
            Some(System::Unix) => ("/", ":"),
            Some(System::Windows) => ("\\", ";"),
        };
        let dir_sep = self.dir_sep.as_deref().unwrap_or(dir_sep);
        let mut paths = Vec::new();
        for resource in
            self.resources(build)?.iter().filter(|it| !it.is_unmapped() && !it.is_unset_property())
        {
            for path in self.mapping.map(&resource.to_string(), build)? {
                let replace = |it: &Prefix| Some(it.to.clone() + after(&it.from, &path)?);
                let path = self.map.iter().find_map(replace).unwrap_or(path);
                paths.push(path.replace(MAIN_SEPARATOR_STR, dir_sep));
            }
        }
        Ok(paths.join(self.path_sep.as_deref().unwrap_or(path_sep)))
    }
}

impl Task for PathConvert {
    fn effects(&self, _: &Context) -> Effects {
        let result = self.dest.as_ref().map(Resource::write_effects);
        result.unwrap_or_else(|| sets_or_prints(self.property.as_ref())).reads_inputs()
    }

    fn run(&self, build: &Context) -> Result<()> {
        match (&self.property, &self.dest) {
            (Some(_), Some(_)) => bail!("@property and @dest are mutually exclusive"),
            (Some(name), None) => {
                let text = self.convert(build)?;
                if self.set_on_empty || !text.is_empty() {
                    build.verbose(format_args!("Set property {name} = {text}"));
                    build.set_property(name, text)?;
                }
            }
            (None, Some(dest)) => write(dest, &self.convert(build)?, build)?,
            (None, None) => self.convert(build)?.lines().for_each(|line| build.info(line)),
        }
        Ok(())
    }
}

/// The rest of a path that starts with `prefix`. On Windows, case and separators do not matter.
fn after<'a>(prefix: &str, path: &'a str) -> Option<&'a str> {
    let (start, rest) = path.split_at_checked(prefix.len())?;
    let plain = |text: &str| text.to_lowercase().replace('\\', "/");
    (start == prefix || IS_DOS_LIKE && plain(start) == plain(prefix)).then_some(rest)
}

fn write(dest: &Resource, text: &str, build: &Context) -> Result<()> {
    let mut writer = dest.create(false, build)?;
    writer.write_all(text.as_bytes()).and_then(|()| writer.flush()).at(dest.to_string())
}
