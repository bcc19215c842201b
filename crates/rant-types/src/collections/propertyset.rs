//! `<propertyset>`: a group of properties, perhaps under other names.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::{Arc, OnceLock};

use rant_engine::{
    Choice, Context, Element, Error, Memo, Printable, Result, bail, java_order, with_stack,
};

use super::ResourceCollection;
use super::mapped::disguise;
use crate::fallible::try_retain;
use crate::mappers::Mapping;
use crate::regex::{Flags, Regex};
use crate::resource::Resource;

type Names = BTreeSet<Arc<str>>;

/// A group of properties.
#[derive(Element, Clone)]
pub struct PropertySet {
    /// Whether to choose the properties anew at each use.
    #[element(default = "true")]
    dynamic: bool,
    /// Whether to take the properties that the nested elements do not choose.
    negate: bool,
    /// Chooses properties.
    #[element(child)]
    property_ref: Vec<PropertyRef>,
    /// Another set, whose properties are added.
    #[element(child)]
    property_set: Vec<PropertySet>,
    #[element(flatten)]
    mapping: Mapping,
    #[element(memo)]
    chosen: Memo<OnceLock<Names>>,
}

/// Chooses properties in one of four ways.
#[derive(Element, Clone)]
#[element(validate = Self::validate)]
struct PropertyRef {
    /// The property with this name.
    name: Option<String>,
    /// The properties whose names begin so.
    prefix: Option<String>,
    /// The properties in whose names this regular expression is found.
    regex: Option<String>,
    /// All properties, Java's system properties, or those of the command line.
    builtin: Option<Builtin>,
}

#[derive(Choice, Clone, Copy)]
enum Builtin {
    All,
    System,
    CommandLine,
}

impl PropertyRef {
    fn validate(&self) -> Result<()> {
        let texts = [("name", &self.name), ("prefix", &self.prefix), ("regex", &self.regex)];
        if let Some((name, _)) = texts.iter().find(|(_, it)| it.as_deref() == Some("")) {
            bail!("Invalid attribute: {name}");
        }
        if texts.iter().filter(|(_, it)| it.is_some()).count() + self.builtin.iter().len() > 1 {
            bail!("Attributes name, regex, and prefix are mutually exclusive");
        }
        Ok(())
    }

    fn names(&self, build: &Context) -> Result<Vec<Arc<str>>> {
        let all = || build.property_names().into_iter();
        Ok(match self {
            Self { name: Some(name), .. } => {
                build.is_set(name)?.then(|| name.as_str().into()).into_iter().collect()
            }
            Self { prefix: Some(prefix), .. } => {
                all().filter(|it| it.starts_with(prefix)).collect()
            }
            Self { regex: Some(regex), .. } => {
                let regex = Regex::new(regex, Flags::default())?;
                let mut names = all().collect();
                try_retain(&mut names, |it: &Arc<str>| regex.is_match(it))?;
                names
            }
            Self { builtin: Some(Builtin::All), .. } => all().collect(),
            Self { builtin: Some(Builtin::System), .. } => build.globals().system_names(),
            Self { builtin: Some(Builtin::CommandLine), .. } => build.globals().user_names(),
            _ => {
                let help = "give it a `name`, `prefix`, `regex` or `builtin`".to_owned();
                return Err(Error::new("Impossible: Invalid PropertyRef!").with_help(help));
            }
        })
    }
}

impl PropertySet {
    /// The properties, by their mapped names.
    pub fn properties(&self, build: &Context) -> Result<BTreeMap<String, Arc<str>>> {
        let renamed = |(name, value): (Arc<str>, _)| {
            let mapped = self.mapping.map(&name, build)?.into_iter().next();
            Ok((mapped.unwrap_or_else(|| name.to_string()), value))
        };
        self.entries(build)?.into_iter().map(renamed).collect()
    }

    /// The chosen names with their values, in Ant's order.
    fn entries(&self, build: &Context) -> Result<Vec<(Arc<str>, Arc<str>)>> {
        let mut inherited = BTreeMap::new();
        for set in &self.property_set {
            inherited.append(&mut with_stack(|| set.properties(build))?);
        }
        let mut names = Vec::from_iter(self.names(&inherited, build)?);
        java_order::as_hash_map(&mut names, |name| name);
        let mut entries = Vec::new();
        for name in names {
            let value = match inherited.remove(&*name) {
                None => build.property(&name)?,
                value => value,
            };
            entries.extend(value.map(|value| (name, value)));
        }
        Ok(entries)
    }

    fn names(&self, inherited: &BTreeMap<String, Arc<str>>, build: &Context) -> Result<Names> {
        if let Some(names) = self.chosen.get() {
            return Ok(names.clone());
        }
        let mut names: Names = inherited.keys().map(|name| name.as_str().into()).collect();
        for reference in &self.property_ref {
            names.extend(reference.names(build)?);
        }
        if self.negate {
            names = &build.property_names() - &names;
        }
        Ok(if self.dynamic { names } else { self.chosen.get_or_init(|| names).clone() })
    }
}

impl ResourceCollection for PropertySet {
    fn resources(&self, build: &Context) -> Result<Vec<Resource>> {
        let mut resources = Vec::new();
        for (name, value) in self.entries(build)? {
            let property = Resource::from_property(name.to_string(), Some(value));
            let mapped = self.mapping.mapper().map(|it| it.map(&name, build)).transpose()?;
            resources.push(match mapped.into_iter().flatten().next() {
                Some(name) => disguise(property, name),
                None => property,
            });
        }
        Ok(resources)
    }
}

impl Printable for PropertySet {
    fn to_text(&self, build: &Context) -> Result<String> {
        let entries = self.properties(build)?.into_iter();
        Ok(entries.map(|(name, value)| format!("{name}={value}")).collect::<Vec<_>>().join(", "))
    }
}
