//! `<replaceregexp>`: replaces what a regular expression matches in files.

use std::borrow::Cow;
use std::io;
use std::iter;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use rant_engine::{Context, Effects, Element, Error, Result, Task, bail};
use rant_types::charset::Charset;
use rant_types::collections::Collection;
use rant_types::regex::{Flags, Regex, RegexpElement, Replacement, Substitution};
use rant_types::text::{Text, split_line_ending};

use super::rewrite::{Rewrite, Source, files_of};
use crate::wording::java_io_error;

/// Replaces what a regular expression matches in files. A file that stays the same is not written.
#[derive(Element)]
pub(super) struct ReplaceRegexp {
    /// The file to change.
    file: Option<PathBuf>,
    /// The regular expression.
    r#match: Option<String>,
    /// What to put in place of a match: `\0` is the match, and `\1` to `\9` are its groups.
    replace: Option<Replacement>,
    /// `g` replaces every match, `i` ignores case, `m` lets `^` and `$` match at each line, and `s`
    /// lets `.` match the end of a line.
    #[element(default = "")]
    flags: Flags,
    /// Whether to search each line by itself.
    by_line: bool,
    /// The encoding of the files.
    encoding: Option<Charset>,
    /// Whether a changed file keeps its time of modification.
    preserve_last_modified: bool,
    /// Whether a file that is missing or cannot be changed stops the build.
    fail_on_error: bool,
    /// The regular expression, in place of `match`.
    #[element(child, name = "regexp")]
    regexps: Vec<RegexpElement>,
    /// The replacement, in place of `replace`.
    #[element(child, name = "substitution")]
    substitutions: Vec<Substitution>,
    /// The files to change, in place of `file`.
    #[element(nested)]
    collections: Vec<Collection>,
}

impl Task for ReplaceRegexp {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().rewrites_inputs()
    }

    fn run(&self, build: &Context) -> Result<()> {
        let pattern = match (&self.r#match, &self.regexps[..]) {
            (Some(pattern), []) => pattern,
            (None, [regexp]) => regexp.pattern(),
            (None, []) => bail!("No expression to match."),
            _ => bail!("Only one regular expression is allowed."),
        };
        let replacement = match (&self.replace, &self.substitutions[..]) {
            (Some(expression), []) | (None, [Substitution { expression }]) => expression,
            (None, []) => bail!("Nothing to replace expression with."),
            _ => bail!("Only one substitution expression is allowed"),
        };
        let files = match &self.file {
            None => files_of(&self.collections, build)?,
            Some(file) if self.collections.is_empty() => vec![file.clone()],
            Some(_) => bail!(
                "You cannot supply the 'file' attribute and resource collections at the same time."
            ),
        };
        let regex = Regex::new(pattern, self.flags);
        for file in files {
            let name = file.display();
            if !file.exists() {
                let message = format!("The following file is missing: '{name}'");
                build.error(&message);
                if self.fail_on_error {
                    bail!("{message}");
                }
                continue;
            }
            let Err(error) = self.rewrite(&file, &regex, replacement, build) else { continue };
            let cause = match error.downcast::<Error>() {
                Ok(error) if self.file.is_some() || !is_also_ants(&error) => return Err(error),
                Ok(error) => error.message().to_owned(),
                Err(error) => java_io_error(&error),
            };
            let message = format!("An error occurred processing file: '{name}'");
            build.error(format_args!("{message}: {cause}"));
            if self.fail_on_error {
                return Err(Error::new(message).with_help(cause));
            }
        }
        Ok(())
    }
}

/// Ant only logs its errors for nested files. One of rant's own limits must not pass so quietly.
fn is_also_ants(error: &Error) -> bool {
    error.message().starts_with("java.")
}

impl ReplaceRegexp {
    fn rewrite(
        &self,
        file: &Path,
        regex: &Result<Regex>,
        replacement: &Replacement,
        build: &Context,
    ) -> io::Result<()> {
        let (regex, replacement) = (regex.clone()?, replacement.clone());
        // The bytes alone do not tell, as decoding changes those that are not valid.
        let has_changed = Arc::new(AtomicBool::new(false));
        let change = Arc::clone(&has_changed);
        let replace = move |text: &str| -> Result<String> {
            let replaced = regex.replace(text, &replacement)?;
            change.fetch_or(matches!(&replaced, Cow::Owned(new) if new != text), Ordering::Relaxed);
            Ok(replaced.into_owned())
        };
        let charset = self.encoding.unwrap_or_default();
        let source = Source::new(file, charset);
        let text = source.text(build)?;
        let text = if self.by_line {
            each_line(text, replace)
        } else {
            text.rewrite_whole(move |text| Ok(replace(&text.into_string()?)?))
        };
        let rewrite = Rewrite::prepare(file, charset.encoding(text), build)?;
        if has_changed.load(Ordering::Relaxed) {
            build.verbose("File has changed; saving the updated file");
            rewrite.commit(&source, self.preserve_last_modified, build)?;
        }
        Ok(())
    }
}

/// What follows the last line ending is a line too, even if it is empty.
fn each_line(text: Text, replace: impl Fn(&str) -> Result<String> + Send + 'static) -> Text {
    let (mut lines, mut has_ended) = (text.lines_with_any_ending(), false);
    Text::new(iter::from_fn(move || {
        let line = (!has_ended).then(|| lines.next().unwrap_or(Ok(String::new())))?;
        Some(line.and_then(|line| {
            let (content, ending) = split_line_ending(&line);
            has_ended = ending.is_empty();
            Ok(replace(content)? + ending)
        }))
    }))
}
