//! `<length>`: measures a text or resources, as a task or as a condition.

use rant_engine::{Choice, Context, Effects, Element, Result, Task, bail};
use rant_platform::conventions::LINE_SEPARATOR;
use rant_types::collections::{Collection, all_resources};
use rant_types::comparators::Comparison;
use rant_types::conditions::Condition;
use rant_types::resource::Resource;
use rant_types::text::java_trim;

use super::sets_or_prints;

/// Measures a text in characters or resources in bytes. It is also a condition.
#[derive(Element)]
pub(super) struct Length {
    /// The property to set. Without it, the result is logged.
    property: Option<String>,
    /// A file to measure.
    #[element(alias = "resource")]
    file: Option<Resource>,
    /// A text to measure.
    string: Option<String>,
    /// Whether to leave out the white space around the text.
    trim: Option<bool>,
    /// `all`, the default, gives the sum, and `each` a line for each resource.
    mode: Option<Mode>,
    /// For the condition: the length to compare with.
    length: Option<i64>,
    /// For the condition: how the measured length must compare.
    #[element(default = "equal")]
    when: Comparison,
    /// More resources to measure.
    #[element(nested)]
    collections: Vec<Collection>,
}

#[derive(Choice, Clone, Copy, PartialEq)]
enum Mode {
    All,
    Each,
}

impl Length {
    fn validate(&self) -> Result<()> {
        let has_resources = self.file.is_some() || !self.collections.is_empty();
        match (self.string.is_some(), has_resources) {
            (true, true) => bail!(
                "the string length function is incompatible with the file/resource length function"
            ),
            (true, false) if self.mode.is_some() => {
                bail!("the mode attribute is for use with the file/resource length function")
            }
            (false, true) if self.trim.is_some() => {
                bail!("the trim attribute is for use with the string length function only")
            }
            (false, false) => bail!(
                "you must set either the string attribute or specify one or more files using the file attribute or nested resource collections"
            ),
            _ => Ok(()),
        }
    }

    /// Hands each resource and its length, if that is known, to `take`.
    fn measure(&self, build: &Context, mut take: impl FnMut(&Resource, Option<u64>)) -> Result<()> {
        for resource in self.file.iter().chain(&all_resources(&self.collections, build)?) {
            if !resource.exists() {
                build.warn(format_args!("{resource} does not exist"));
            } else if resource.is_dir() {
                build.warn(format_args!("{resource} is a directory; length may not be meaningful"));
            }
            take(resource, resource.known_size());
        }
        Ok(())
    }

    fn total(&self, build: &Context) -> Result<u64> {
        if let Some(text) = &self.string {
            let text = if self.trim == Some(true) { java_trim(text) } else { text };
            return Ok(text.encode_utf16().count() as u64);
        }
        let mut total = 0_u64;
        self.measure(build, |resource, length| match length {
            Some(length) => total = total.saturating_add(length),
            None => build.warn(format_args!("Size unknown for {resource}")),
        })?;
        Ok(total)
    }
}

impl Task for Length {
    fn effects(&self, _: &Context) -> Effects {
        sets_or_prints(self.property.as_ref()).reads_inputs()
    }

    fn run(&self, build: &Context) -> Result<()> {
        self.validate()?;
        let mut lines = Vec::new();
        let mut report = |line: String| match self.property {
            Some(_) => lines.push(line),
            None => build.info(line),
        };
        if self.mode == Some(Mode::Each) {
            self.measure(build, |resource, length| match length {
                Some(length) => report(format!("{resource} : {length}")),
                None => report(format!("{resource} : unknown")),
            })?;
        } else {
            report(self.total(build)?.to_string());
        }
        self.property
            .as_ref()
            .map_or(Ok(()), |name| build.set_property(name, lines.join(LINE_SEPARATOR)))
    }
}

impl Condition for Length {
    fn holds(&self, build: &Context) -> Result<bool> {
        self.validate()?;
        let Some(length) = self.length else {
            bail!("Use of the Length condition requires that the length attribute be set.");
        };
        Ok(self.when.holds(i128::from(self.total(build)?).cmp(&length.into())))
    }
}
