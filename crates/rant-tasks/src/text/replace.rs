//! `<replace>`: replaces plain text in files.

use std::cmp::Reverse;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use rant_engine::{Context, Effects, Element, Error, Result, Task, bail, java_order};
use rant_platform::conventions::LINE_SEPARATOR;
use rant_types::charset::Charset;
use rant_types::collections::{Collection, FileSelection};
use rant_types::property_file::{self, Entry};
use rant_types::resource::Resource;

use super::rewrite::{Rewrite, Source, files_of};
use crate::wording::reason;

/// Replaces text in files. A file in which nothing is found is not written.
#[derive(Element)]
pub(super) struct Replace {
    /// A file to change.
    file: Option<PathBuf>,
    /// A directory whose selected files to change.
    dir: Option<PathBuf>,
    #[element(flatten)]
    pair: Pair,
    /// The encoding of the files.
    encoding: Option<Charset>,
    /// Whether to log how much was replaced.
    summary: bool,
    /// The property file in which each `replacefilter` looks up its `property`.
    #[element(alias = "propertyresource")]
    property_file: Option<Resource>,
    /// A property file, each of whose keys is replaced with its value, the longest first.
    #[element(alias = "replacefilterresource")]
    replace_filter_file: Option<Resource>,
    /// Whether a changed file keeps its time of modification.
    preserve_last_modified: bool,
    /// Whether the build fails if nothing is found.
    fail_on_no_replacements: bool,
    /// A further replacement, which works on the result of those before it.
    #[element(child, name = "replacefilter")]
    filters: Vec<ReplaceFilter>,
    #[element(flatten)]
    selection: FileSelection,
    /// Further files to change.
    #[element(nested)]
    collections: Vec<Collection>,
}

/// A text and its replacement.
#[derive(Element)]
struct Pair {
    /// The text to replace.
    token: Option<String>,
    /// What to put in its place.
    value: Option<String>,
    /// The text to replace, which may have several lines.
    #[element(child)]
    replace_token: Vec<NestedText>,
    /// What to put in its place, which may have several lines.
    #[element(child)]
    replace_value: Vec<NestedText>,
}

/// Text that may have several lines.
#[derive(Element)]
struct NestedText {
    /// Whether to expand the properties in it.
    expand_properties: bool,
    /// The text.
    #[element(raw_text)]
    text: String,
}

/// One more replacement. Without a value, it uses that of the task.
#[derive(Element)]
struct ReplaceFilter {
    #[element(flatten)]
    pair: Pair,
    /// The key in the task's `propertyfile` that has the value.
    property: Option<String>,
}

impl Pair {
    /// The token and the value.
    fn read(&self, build: &Context) -> Result<(Option<String>, Option<String>)> {
        let join = |attribute: &Option<String>, nested: &[NestedText]| -> Result<_> {
            let parts: Vec<_> = attribute.iter().chain(nested.iter().map(|it| &it.text)).collect();
            let text: String = parts.iter().map(|part| part.as_str()).collect();
            let expands = nested.iter().any(|it| it.expand_properties);
            let text = if expands { build.expand(&text)?.into_owned() } else { text };
            Ok((!parts.is_empty()).then_some(text))
        };
        Ok((join(&self.token, &self.replace_token)?, join(&self.value, &self.replace_value)?))
    }
}

impl Task for Replace {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().rewrites_inputs()
    }

    fn run(&self, build: &Context) -> Result<()> {
        if self.file.is_none() && self.dir.is_none() && self.collections.is_empty() {
            bail!("Either the file or the dir attribute or nested resources must be specified");
        }
        let replacements = self.replacements(build)?;
        let mut files: Vec<_> = self.file.iter().cloned().collect();
        if let Some(dir) = &self.dir {
            let found = self.selection.scan(dir, build)?.files;
            files.extend(found.iter().filter_map(Resource::file).map(Path::to_owned));
        }
        files.append(&mut files_of(&self.collections, build)?);
        let (mut occurrences, mut changed) = (0, 0);
        for file in &files {
            let name = file.display();
            if !file.exists() {
                bail!("Replace: source file {name} doesn't exist");
            }
            let count = self.rewrite(file, &replacements, build).map_err(|cause| {
                let cause = reason(&cause);
                Error::new(format_args!("IOException in {name} - java.io.IOException:{cause}"))
            })?;
            occurrences += count;
            changed += usize::from(count > 0);
        }
        if self.summary {
            build.info(format_args!("Replaced {occurrences} occurrences in {changed} files."));
        }
        if self.fail_on_no_replacements && occurrences == 0 {
            bail!("didn't replace anything");
        }
        Ok(())
    }
}

impl Replace {
    /// Each token with its value, in the order in which they apply.
    fn replacements(&self, build: &Context) -> Result<Vec<(String, String)>> {
        let (token, value) = self.pair.read(build)?;
        let value = value.unwrap_or_default();
        let native = |text: &str| text.replace("\r\n", "\n").replace('\n', LINE_SEPARATOR);
        if token.as_deref() == Some("") {
            bail!("The token attribute must not be an empty string.");
        }
        let mut all: Vec<_> = token.iter().map(|token| (native(token), native(&value))).collect();
        let properties = match &self.property_file {
            Some(file) if !file.exists() => bail!("Property file {} does not exist.", file.name()),
            Some(file) => Some((file, read_properties(file, build)?)),
            None => None,
        };
        for filter in &self.filters {
            all.push(filter.resolve(&value, properties.as_ref(), build)?);
        }
        if let Some(file) = &self.replace_filter_file {
            let mut entries = read_properties(file, build)?;
            java_order::as_hash_map(&mut entries, |entry| &entry.key);
            entries.sort_by_key(|entry| Reverse(entry.key.encode_utf16().count()));
            all.extend(entries.into_iter().map(|entry| (entry.key, entry.value)));
        }
        if all.is_empty() {
            bail!("Either token or a nested replacefilter must be specified");
        }
        if all.iter().any(|(token, _)| token.is_empty()) {
            bail!("The token must not be an empty string.");
        }
        Ok(all)
    }

    /// Returns how many tokens it replaced.
    fn rewrite(
        &self,
        file: &Path,
        replacements: &[(String, String)],
        build: &Context,
    ) -> io::Result<usize> {
        for (token, value) in replacements {
            build.verbose(format_args!("Replacing in {}: {token} --> {value}", file.display()));
        }
        let charset = self.encoding.unwrap_or_default();
        let source = Source::new(file, charset);
        let text = source.text(build)?;
        let spans_lines = replacements.iter().any(|(token, _)| token.contains('\n'));
        let pieces = if spans_lines { text.whole() } else { text.runs_of_lines() };
        let count = Arc::new(AtomicUsize::new(0));
        let (counter, replacements) = (Arc::clone(&count), replacements.to_vec());
        let text = pieces.rewrite(move |mut piece| {
            for (token, value) in &replacements {
                if piece.contains(token) {
                    counter.fetch_add(piece.matches(token).count(), Ordering::Relaxed);
                    piece = piece.replace(token, value);
                }
            }
            Ok(piece)
        });
        let rewrite = Rewrite::prepare(file, charset.encoding(text), build)?;
        let count = count.load(Ordering::Relaxed);
        if count > 0 {
            rewrite.commit(&source, self.preserve_last_modified, build)?;
        }
        Ok(count)
    }
}

impl ReplaceFilter {
    fn resolve(
        &self,
        default: &str,
        properties: Option<&(&Resource, Vec<Entry>)>,
        build: &Context,
    ) -> Result<(String, String)> {
        let (token, value) = self.pair.read(build)?;
        let Some(token) = token else { bail!("token is a mandatory for replacefilter.") };
        let value = match (value, &self.property, properties) {
            (value, None, _) => value.unwrap_or_else(|| default.to_owned()),
            (Some(_), Some(_), _) => bail!(
                "Either value or property can be specified, but a replacefilter element cannot have both."
            ),
            (None, Some(_), None) => bail!(
                "The replacefilter's property attribute can only be used with the replacetask's \
                 propertyFile/Resource attribute."
            ),
            (None, Some(key), Some((file, entries))) => {
                let Some(entry) = entries.iter().rfind(|entry| entry.key == *key) else {
                    bail!("property \"{key}\" was not found in {}", file.name());
                };
                entry.value.clone()
            }
        };
        Ok((token, value))
    }
}

fn read_properties(file: &Resource, build: &Context) -> Result<Vec<Entry>> {
    let bytes = file.read(build).map_err(|cause| {
        Error::new(format_args!("Property resource ({}) cannot be loaded.", file.name()))
            .with_help(cause.message().to_owned())
    })?;
    property_file::read(&bytes, file, build)
}
