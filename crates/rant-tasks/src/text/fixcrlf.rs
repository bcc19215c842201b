//! `<fixcrlf>`: changes the line endings and tabs of files.

use std::path::{Path, PathBuf};

use rant_engine::{At, Context, Effects, Element, Result, Task, bail, paths};
use rant_types::charset::Charset;
use rant_types::collections::FileSelection;
use rant_types::filters::{Adjustment, FixCrLf, LineEnding};

use super::rewrite::{Rewrite, Source};

/// Changes the line endings and tabs of files. A file that stays the same is not written.
#[derive(Element)]
pub(super) struct FixCrLfTask {
    /// The directory whose selected files to fix.
    src_dir: Option<PathBuf>,
    /// The one file to fix, in place of `srcdir`.
    file: Option<PathBuf>,
    /// The directory for the results, if they shall not replace their sources.
    dest_dir: Option<PathBuf>,
    /// The encoding that is read.
    encoding: Option<Charset>,
    /// The encoding that is written, if not the same.
    output_encoding: Option<Charset>,
    /// Whether a result gets its source's time of modification.
    preserve_last_modified: bool,
    /// The old way to say `eol`: `add` means `crlf`, and `remove` means `lf`.
    cr: Option<Adjustment>,
    #[element(flatten)]
    fix: FixCrLf,
    #[element(flatten)]
    selection: FileSelection,
}

impl Task for FixCrLfTask {
    fn effects(&self, _: &Context) -> Effects {
        let of_file = self.file.as_deref().map(|file| self.selection.extent_of(file));
        let sources = of_file.or(self.src_dir.as_deref());
        Effects::none().reads_inputs().reads(sources).writes(self.dest_dir.as_deref().or(sources))
    }

    fn run(&self, build: &Context) -> Result<()> {
        let mut fix = self.fix.clone();
        if let Some(cr) = self.cr {
            build.warn("DEPRECATED: The cr attribute has been deprecated,");
            build.warn("Please use the eol attribute instead");
            fix.eol.get_or_insert(match cr {
                Adjustment::Add => LineEnding::CrLf,
                Adjustment::AsIs => LineEnding::AsIs,
                Adjustment::Remove => LineEnding::Lf,
            });
        }
        let mut selection = self.selection.clone();
        let src_dir = match (&self.src_dir, &self.file) {
            (Some(dir), None) => dir,
            (None, Some(file)) => {
                selection =
                    selection.including(&paths::to_text(file.file_name().unwrap_or_default()));
                file.parent().unwrap_or(file)
            }
            (None, None) => bail!("<fixcrlf> error: srcdir attribute must be set!"),
            _ => bail!("<fixcrlf> error: srcdir and file are mutually exclusive"),
        };
        let dest_dir = self.dest_dir.as_deref().unwrap_or(src_dir);
        require_directory("srcdir", src_dir)?;
        require_directory("destdir", dest_dir)?;
        for found in selection.scan(src_dir, build)?.files {
            let name = paths::from_text(found.name());
            self.rewrite(&fix, &src_dir.join(&name), &dest_dir.join(&name), build)?;
        }
        Ok(())
    }
}

impl FixCrLfTask {
    fn rewrite(&self, fix: &FixCrLf, source: &Path, target: &Path, build: &Context) -> Result<()> {
        let input = self.encoding.unwrap_or_default();
        let original = Source::new(source, input);
        let text = fix.fix(original.text(build).at(source)?);
        if let Some(directory) = target.parent().filter(|_| target != source) {
            build.files().create_dirs(directory).at(directory)?;
        }
        let content = self.output_encoding.unwrap_or(input).encoding(text);
        let rewrite = Rewrite::prepare(target, content, build).at(target)?;
        rewrite.commit(&original, self.preserve_last_modified, build).at(target)
    }
}

fn require_directory(attribute: &str, path: &Path) -> Result<()> {
    let problem = if path.exists() { "is not a directory" } else { "does not exist" };
    if !path.is_dir() {
        bail!("<fixcrlf> error: {attribute} {problem}: '{}'", path.display());
    }
    Ok(())
}
