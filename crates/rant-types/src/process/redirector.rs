//! `<redirector>`: where a program's streams lead, and what happens to them on the way.

use std::path::PathBuf;

use rant_engine::{Context, Element, Result, bail};

use crate::charset::Charset;
use crate::filters::FilterChain;
use crate::mappers::{GenericMapper, Mapper};

/// The attributes that a `<redirector>` shares with its task.
#[derive(Element, Clone, Default)]
#[element(validate = Self::has_one_input)]
pub(super) struct Ends {
    /// The file that takes the output, and the errors unless they go elsewhere.
    pub(super) output: Option<PathBuf>,
    /// The file that takes the errors.
    pub(super) error: Option<PathBuf>,
    /// The property that takes the output, and the errors unless they go elsewhere.
    pub(super) output_property: Option<String>,
    /// The property that takes the errors.
    pub(super) error_property: Option<String>,
    /// Whether errors that have no file or property go to the log, and not with the output.
    pub(super) log_error: Option<bool>,
    /// Whether the files are added to, and not replaced.
    pub(super) append: Option<bool>,
    /// The file that the program reads as its input.
    pub(super) input: Option<PathBuf>,
    /// The text that the program reads as its input.
    pub(super) input_string: Option<String>,
}

impl Ends {
    fn has_one_input(&self) -> Result<()> {
        if self.input.is_some() && self.input_string.is_some() {
            bail!("The \"input\" and \"inputstring\" attributes cannot both be specified");
        }
        Ok(())
    }

    pub(super) fn is_given(&self) -> bool {
        [&self.output, &self.error, &self.input].into_iter().any(Option::is_some)
            || [&self.output_property, &self.error_property, &self.input_string]
                .into_iter()
                .any(Option::is_some)
            || self.log_error == Some(true)
            || self.append.is_some()
    }

    /// These settings, and `others` for those that are not given.
    pub(super) fn or(self, others: Self) -> Self {
        Self {
            output: self.output.or(others.output),
            error: self.error.or(others.error),
            output_property: self.output_property.or(others.output_property),
            error_property: self.error_property.or(others.error_property),
            log_error: self.log_error.or(others.log_error),
            append: self.append.or(others.append),
            input: self.input.or(others.input),
            input_string: self.input_string.or(others.input_string),
        }
    }
}

/// Leads a program's streams to and from files and properties. It overrides its task's attributes.
#[derive(Element, Default)]
#[element(validate = Self::names_each_file_once)]
pub(super) struct Redirector {
    #[element(flatten)]
    pub(super) ends: Ends,
    /// Whether a file is made even if nothing is written to it. The default is true.
    pub(super) create_empty_files: Option<bool>,
    /// Whether what goes to a file or property is logged too.
    pub(super) always_log: bool,
    /// Whether `-verbose` shows the `inputstring`. The default is true.
    pub(super) log_input_string: Option<bool>,
    /// Whether the ends of lines are left as they are when output and errors go together.
    #[element(beside_refid = Unused)]
    pub(super) binary_output: bool,
    /// The encoding that the program reads and writes.
    pub(super) input_encoding: Option<Charset>,
    /// The encoding in which its output is stored.
    pub(super) output_encoding: Option<Charset>,
    /// The encoding in which its errors are stored.
    pub(super) error_encoding: Option<Charset>,
    /// Names the files to read as input.
    #[element(child)]
    pub(super) input_mapper: Vec<GenericMapper>,
    /// Names the files that take the output.
    #[element(child)]
    pub(super) output_mapper: Vec<GenericMapper>,
    /// Names the files that take the errors.
    #[element(child)]
    pub(super) error_mapper: Vec<GenericMapper>,
    /// Filters the input.
    #[element(child)]
    pub(super) input_filter_chain: Vec<FilterChain>,
    /// Filters the output.
    #[element(child)]
    pub(super) output_filter_chain: Vec<FilterChain>,
    /// Filters the errors.
    #[element(child)]
    pub(super) error_filter_chain: Vec<FilterChain>,
}

impl Redirector {
    fn names_each_file_once(&self) -> Result<()> {
        for (name, file, mappers) in [
            ("input", &self.ends.input, &self.input_mapper),
            ("output", &self.ends.output, &self.output_mapper),
            ("error", &self.ends.error, &self.error_mapper),
        ] {
            if mappers.len() > 1 {
                bail!("Cannot have > 1 <{name}mapper>");
            }
            if file.is_some() && !mappers.is_empty() {
                bail!("attribute \"{name}\" cannot coexist with a nested <{name}mapper>");
            }
        }
        Ok(())
    }
}

/// The files that a mapper names for `source`, or else the `fallback`.
///
/// Without a source, only a mapper that does not look at it has an answer.
pub(super) fn mapped_files(
    mapper: &[GenericMapper],
    source: Option<&str>,
    fallback: Option<PathBuf>,
    build: &Context,
) -> Result<Vec<PathBuf>> {
    let Some(mapper) = mapper.first() else { return Ok(Vec::from_iter(fallback)) };
    let names = mapper.map(source.unwrap_or("a"), build)?;
    if names.is_empty() || source.is_none() && names != mapper.map("b", build)? {
        return Ok(Vec::from_iter(fallback));
    }
    Ok(names.iter().map(|name| build.resolve(name)).collect())
}
