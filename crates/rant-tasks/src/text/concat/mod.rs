//! `<concat>`: joins resources, as a task or as a resource.

mod content;
mod margin;

use std::io::{self, BufWriter, Write};
use std::sync::Arc;

use rant_engine::{At, Context, Effect, Effects, Element, Error, Node, Result, Task, bail};
use rant_platform::files::is_read_only;
use rant_types::charset::Charset;
use rant_types::collections::{Collection, all_resources};
use rant_types::filters::{FilterChain, LineEnding};
use rant_types::freshness::{GRANULARITY, is_due, record_joined};
use rant_types::resource::{Reader, Resource, SingleResource};
use rant_types::text::{java_trim, split_line_ending};

use self::content::Concatenation;
use self::margin::Margin;
use crate::wording::reason;

/// Joins resources or text, into a file or the log. Inside another element, it is a resource.
#[derive(Element, Clone)]
pub(super) struct Concat {
    /// Where to write, if not to the log.
    #[element(name = "destfile", alias = "dest")]
    destination: Option<Resource>,
    /// Whether to add to the destination, and not replace it.
    append: bool,
    /// Whether to write even if the destination is newer than all sources.
    #[element(default = "true", alias = "force")]
    overwrite: bool,
    /// Whether to replace a destination that is read-only.
    force_read_only: bool,
    /// The encoding that is read.
    encoding: Option<Charset>,
    /// The encoding that is written, if not the same.
    output_encoding: Option<Charset>,
    /// Whether to end each resource with a line ending, if it has none.
    fix_last_line: bool,
    /// That line ending, if not the system's.
    eol: Option<LineEnding>,
    /// Whether to join the bytes as they are, and not as text.
    binary: bool,
    /// Whether to filter each resource by itself, and not all of them as one text.
    filter_before_concat: bool,
    /// Whether to write nothing if there are no resources.
    #[element(default = "true")]
    ignore_empty: bool,
    /// The name that it has as a resource.
    resource_name: Option<String>,
    /// Text to put first.
    #[element(child, name = "header")]
    headers: Vec<Margin>,
    /// Text to put last.
    #[element(child, name = "footer")]
    footers: Vec<Margin>,
    /// Filters for the text.
    #[element(child, name = "filterchain")]
    chains: Vec<FilterChain>,
    /// The resources to join.
    #[element(nested)]
    collections: Vec<Collection>,
    /// Text to write, in place of resources.
    #[element(text)]
    text: String,
    #[element(node)]
    node: Arc<Node>,
}

impl Task for Concat {
    fn effects(&self, _: &Context) -> Effects {
        let Some(destination) = &self.destination else {
            return Effects::none().reads_inputs().with(Effect::Prints);
        };
        destination.write_effects().reads_inputs().reads(destination.file().filter(|_| self.append))
    }

    fn run(&self, build: &Context) -> Result<()> {
        self.check()?;
        if self.binary && self.destination.is_none() {
            bail!("dest|destfile attribute is required for binary concatenation");
        }
        let sources = self.sources(build)?;
        if let Some(destination) = &self.destination
            && !self.overwrite
            && destination.exists()
            && !sources.iter().any(|source| is_due(source, destination, GRANULARITY, build))
        {
            build.verbose(format_args!("{destination} is up-to-date."));
            return Ok(());
        }
        if sources.is_empty() && self.ignore_empty {
            return Ok(());
        }
        if let Some(file) = self.destination.as_ref().and_then(Resource::file)
            && !self.overwrite
        {
            record_joined(file, build);
        }
        let content = self.join(sources, build)?;
        let written = match &self.destination {
            Some(destination) => self.write(content, destination, build),
            None => log(content, build),
        };
        written.map_err(|cause| {
            cause.downcast::<Error>().unwrap_or_else(|cause| {
                let name = self.destination.as_ref().map_or("null".into(), Resource::to_string);
                Error::new(format_args!("error concatenating content to {name}"))
                    .with_help(reason(&cause))
            })
        })
    }
}

impl SingleResource for Concat {
    fn resource(&self, build: &Context) -> Result<Resource> {
        self.check()?;
        let sources = self.sources(build)?;
        let name = self.resource_name.clone().unwrap_or_else(|| {
            let names: Vec<_> = sources.iter().map(Resource::to_string).collect();
            format!("concat ({})", names.join(rant_platform::conventions::PATH_SEPARATOR))
        });
        Ok(Resource::new(
            name.clone(),
            Arc::new(Concatenation { name, concat: self.clone(), sources }),
        ))
    }
}

rant_types::printable_resource!(Concat);

impl Concat {
    /// Text counts as it is written, even if it expands to nothing.
    fn has_text(&self) -> bool {
        !java_trim(&self.node.text).is_empty()
    }

    fn has_margins(&self) -> bool {
        !self.headers.is_empty() || !self.footers.is_empty()
    }

    fn check(&self) -> Result<()> {
        let for_text = [
            (self.has_text(), "Nested text"),
            (self.encoding.or(self.output_encoding).is_some(), "Setting input or output encoding"),
            (!self.chains.is_empty(), "Setting filters"),
            (self.fix_last_line, "Setting fixlastline"),
            (self.has_margins(), "Nested header or footer"),
        ];
        if let Some((_, what)) = for_text.iter().find(|(is_given, _)| self.binary && *is_given) {
            bail!("{what} is incompatible with binary concatenation");
        }
        match (self.has_text(), self.collections.is_empty()) {
            (false, true) => bail!("At least one resource must be provided, or some text."),
            (true, false) => bail!("Cannot include inline text when using resources."),
            _ => Ok(()),
        }
    }

    /// The resources that exist.
    fn sources(&self, build: &Context) -> Result<Vec<Resource>> {
        if self.has_text() {
            return Ok(vec![Resource::from_text(self.text.clone())]);
        }
        let mut sources = all_resources(&self.collections, build)?;
        if let Some(destination) = &self.destination
            && destination.file().is_some()
            && sources.iter().any(|source| source.file() == destination.file())
        {
            bail!("Destination resource {destination} was specified as an input resource.");
        }
        for missing in sources.extract_if(.., |source| !source.exists()) {
            build.error(format_args!("{missing} does not exist."));
        }
        Ok(sources)
    }

    fn write(&self, content: Reader, destination: &Resource, build: &Context) -> io::Result<()> {
        let Some(path) = destination.file() else {
            return copy(content, destination.create(self.append, build)?);
        };
        let files = build.files();
        files.create_parents(path).at(path.parent().unwrap_or(path))?;
        let is_locked = path.is_file() && is_read_only(path);
        if is_locked && !self.force_read_only {
            let problem = format!("can't write to read-only destination file {destination}");
            return Err(io::Error::other(problem + "; `forcereadonly=\"true\"` replaces it"));
        }
        let mut file = if is_locked {
            files.create_new(path)?
        } else if self.append {
            files.append(path)?
        } else {
            files.create(path)?
        };
        copy(content, &mut file)?;
        file.commit()
    }
}

fn copy(mut content: Reader, output: impl Write) -> io::Result<()> {
    let mut output = BufWriter::with_capacity(64 << 10, output);
    io::copy(&mut content, &mut output)?;
    output.flush()
}

fn log(content: Reader, build: &Context) -> io::Result<()> {
    for line in Charset::default().decoding(content).lines_with_any_ending() {
        build.warn(split_line_ending(&line?).0);
    }
    Ok(())
}
