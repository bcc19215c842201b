//! `<var>`, `<propertycopy>` and `<propertyregex>`.

use std::path::PathBuf;

use rant_engine::properties::{Assignment, Value};
use rant_engine::{Context, Effects, Element, Result, Task, bail};
use rant_types::property_file;
use rant_types::regex::{Flags, Regex, RegexpElement, Replacement, Substitution};
use rant_types::resource::Resource;

/// Sets a global property over any value that it has, even one from the command line.
#[derive(Element)]
pub(super) struct Var {
    /// The property.
    name: Option<String>,
    /// Its new value.
    #[element(default = "")]
    value: String,
    /// Whether to take its value away instead.
    unset: bool,
    /// A property file, all of whose properties to set.
    file: Option<PathBuf>,
}

impl Task for Var {
    fn effects(&self, _: &Context) -> Effects {
        match &self.file {
            Some(file) => Effects::none().reads(file).sets_starting_with(""),
            None => Effects::none().sets(&self.name),
        }
    }

    fn run(&self, build: &Context) -> Result<()> {
        if let Some(file) = self.file.clone().map(Resource::from_file) {
            if !file.exists() {
                build.verbose(format_args!("Unable to find property file: {file}"));
                return Ok(());
            }
            let entries = property_file::read(&file.read(build)?, &file, build)?;
            entries.iter().for_each(|entry| build.unset_property(&entry.key));
            let properties = property_file::resolve(&entries, "", false, build)?;
            properties.into_iter().for_each(|(name, value)| build.set_user_property(&name, value));
            return Ok(());
        }
        match self.name.as_deref().unwrap_or_default() {
            "" => bail!("The 'name' attribute is required."),
            name if self.unset => build.unset_property(name),
            name => build.set_user_property(name, build.expand_value(&self.value)?),
        }
        Ok(())
    }
}

#[derive(Element)]
struct Output {
    /// The property to set.
    #[element(alias = "name", missing = "You must specify a property to set.")]
    property: String,
    /// Whether to replace a value that it has.
    r#override: bool,
}

impl Output {
    fn set(&self, value: &Value, build: &Context) -> Result<()> {
        build.assign(
            &self.property,
            value,
            if self.r#override { Assignment::Force } else { Assignment::IfUnset },
        )
    }
}

/// Copies a property whose name is itself made of properties.
#[derive(Element)]
pub(super) struct PropertyCopy {
    #[element(flatten)]
    output: Output,
    /// The property to copy.
    #[element(missing = "Missing the 'from' attribute.")]
    from: String,
    /// Whether it is no error for that to be unset.
    silent: bool,
}

impl Task for PropertyCopy {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().sets(&self.output.property)
    }

    fn run(&self, build: &Context) -> Result<()> {
        match build.value(&self.from)? {
            Some(value) => self.output.set(&value, build),
            None if self.silent => Ok(()),
            None => bail!("Property '{}' is not defined.", self.from),
        }
    }
}

/// Sets a property from a text and a regular expression.
#[derive(Element)]
pub(super) struct PropertyRegex {
    #[element(flatten)]
    output: Output,
    /// The text.
    #[element(missing = "You must specify an input string")]
    input: String,
    /// The regular expression.
    regexp: Option<String>,
    /// The regular expression.
    #[element(child, name = "regexp")]
    nested_regexp: Option<RegexpElement>,
    /// The value, in which `\1` is the first group of the match.
    select: Option<String>,
    /// What replaces the match in the text, to give the value.
    replace: Option<Replacement>,
    /// What replaces the match in the text, to give the value.
    #[element(child, name = "replace")]
    nested_replace: Option<Substitution>,
    /// Whether letter case matters.
    #[element(default = true)]
    case_sensitive: bool,
    /// Whether to replace every match.
    #[element(default = true)]
    global: bool,
    /// The value when there is no match.
    default_value: Option<String>,
}

impl Task for PropertyRegex {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().sets(&self.output.property)
    }

    fn run(&self, build: &Context) -> Result<()> {
        let Some(pattern) =
            self.regexp.as_deref().or(self.nested_regexp.as_ref().map(|it| it.pattern()))
        else {
            bail!("No match expression specified.");
        };
        let regex = Regex::new(
            pattern,
            Flags { global: self.global, ..Flags::case_sensitive(self.case_sensitive) },
        )?;
        let replacement =
            self.replace.as_ref().or(self.nested_replace.as_ref().map(|it| &it.expression));
        let value = match (replacement, &self.select, regex.groups(&self.input)?) {
            (None, None, _) => bail!("You must specify either a replace or select expression"),
            (Some(_), Some(_), _) => {
                bail!("You cannot specify both a select and replace expression")
            }
            (Some(replacement), None, Some(_)) => {
                Some(regex.replace(&self.input, replacement)?.into_owned())
            }
            (None, Some(template), Some(groups)) => Some(select(template, &groups)),
            (_, _, None) => self.default_value.clone(),
        };
        value.map_or(Ok(()), |value| self.output.set(&value.into(), build))
    }
}

/// `template` with each `\N` replaced by that group, if there is one.
fn select(template: &str, groups: &[&str]) -> String {
    let (mut selected, mut rest) = (String::new(), template);
    while let Some((before, after)) = rest.split_once('\\') {
        selected.push_str(before);
        rest = after.trim_start_matches(|c: char| c.is_ascii_digit());
        let digits = &after[..after.len() - rest.len()];
        match digits.parse().ok().and_then(|number: usize| groups.get(number)) {
            Some(group) => selected.push_str(group),
            None => selected.extend(["\\", digits]),
        }
    }
    selected + rest
}
