//! `<echoproperties>`: shows properties, or writes them to a file.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use rant_engine::{
    Choice, Context, Effect, Effects, Element, Error, Result, Task, bail, java_order,
};
use rant_platform::conventions::native_lines;
use rant_platform::files::is_read_only;
use rant_text::xml::attribute;
use rant_types::collections::PropertySet;
use rant_types::property_file;
use rant_types::regex::{Flags, Regex};

use super::propertyfile::date_comment;
use crate::wording::reason;

/// Shows properties, or writes them to a file.
#[derive(Element)]
pub(super) struct EchoProperties {
    /// The file to write, in place of the log.
    dest_file: Option<PathBuf>,
    /// A property file to show, in place of the project's properties.
    src_file: Option<PathBuf>,
    /// Selects the properties whose names start with this.
    #[element(default = "")]
    prefix: String,
    /// Selects the properties whose names match this regular expression.
    #[element(default = "")]
    regex: String,
    /// Whether a file that cannot be read or written fails the build.
    #[element(default = "true")]
    fail_on_error: bool,
    /// How the properties are written.
    #[element(default = "text")]
    format: Format,
    /// Selects properties.
    #[element(child)]
    property_set: Vec<PropertySet>,
}

#[derive(Choice, Clone, Copy)]
enum Format {
    Xml,
    Text,
}

type Properties = BTreeMap<String, String>;

impl Task for EchoProperties {
    fn effects(&self, _: &Context) -> Effects {
        let effects = Effects::none().reads(&self.src_file).writes(&self.dest_file);
        if self.dest_file.is_some() { effects } else { effects.with(Effect::Prints) }
    }

    fn run(&self, build: &Context) -> Result<()> {
        if !self.prefix.is_empty() && !self.regex.is_empty() {
            bail!("Please specify either prefix or regex, but not both");
        }
        let selected = self.selected(build)?;
        match self.echo(selected, build) {
            Err(error) if !self.fail_on_error => {
                build.error(error);
                Ok(())
            }
            outcome => outcome,
        }
    }
}

impl EchoProperties {
    fn selected(&self, build: &Context) -> Result<Properties> {
        let regex = Some(&self.regex).filter(|it| !it.is_empty());
        let regex = regex.map(|it| Regex::new(it, Flags::default())).transpose()?;
        let is_all = self.src_file.is_none() && self.property_set.is_empty();
        let mut selected = Properties::new();
        if is_all || regex.is_some() || !self.prefix.is_empty() {
            for name in build.property_names() {
                if name.starts_with(&self.prefix)
                    && regex.as_ref().map_or(Ok(true), |regex| regex.is_match(&name))?
                    && let Some(value) = build.property(&name)?
                {
                    selected.insert(name.to_string(), value.to_string());
                }
            }
        }
        for set in &self.property_set {
            selected.extend(
                set.properties(build)?.into_iter().map(|(name, it)| (name, it.to_string())),
            );
        }
        Ok(selected)
    }

    fn echo(&self, mut properties: Properties, build: &Context) -> Result<()> {
        if let Some(file) = &self.src_file {
            properties = read(file, build)?.into_iter().chain(properties).collect();
        }
        let text = match self.format {
            Format::Text => as_text(properties, build)?,
            Format::Xml => as_xml(&properties),
        };
        match &self.dest_file {
            Some(file) if file.is_dir() => bail!("destfile is a directory!"),
            Some(file) if is_read_only(file) => bail!("Can not write to the specified destfile!"),
            Some(file) => build
                .files()
                .write(file, text)
                .map_err(|cause| Error::new(file.display()).with_help(reason(&cause))),
            None => {
                build.info(text);
                Ok(())
            }
        }
    }
}

fn read(file: &Path, build: &Context) -> Result<Properties> {
    if file.is_dir() {
        bail!("srcfile is a directory!");
    }
    let bytes = build.files().read(file).map_err(|cause| {
        Error::new(format_args!("Could not read file {}", file.display())).with_help(reason(&cause))
    })?;
    let entries = property_file::read(&bytes, file.display(), build)?;
    Ok(entries.into_iter().map(|entry| (entry.key, entry.value)).collect())
}

/// Ant sorts the names on Java 8 and since Java 18. In between, their order is that of a hash table.
fn as_text(properties: Properties, build: &Context) -> Result<String> {
    let java =
        build.globals().system_value("ant.java.version")?.and_then(|it| it.parse::<f64>().ok());
    let mut entries = Vec::from_iter(properties);
    if java.is_none_or(|version| (9.0..18.0).contains(&version)) {
        java_order::as_hashtable_for_each(&mut entries, |(name, _)| name);
        java_order::as_properties(&mut entries, |(name, _)| name);
    }
    Ok(property_file::store_in_order(&["Ant properties", &date_comment(build)?], &entries))
}

fn as_xml(properties: &Properties) -> String {
    let element = |(name, value): (&String, &String)| {
        format!("\t<property name=\"{}\" value=\"{}\" />\n", attribute(name), attribute(value))
    };
    let root = match properties.iter().map(element).collect::<String>() {
        content if content.is_empty() => "<properties />".to_owned(),
        content => format!("<properties>\n{content}</properties>"),
    };
    native_lines(&format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>{root}\n")).into_owned()
}
