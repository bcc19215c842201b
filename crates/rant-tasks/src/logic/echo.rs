//! `<echo>`: writes text to the log or a file.

use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};

use rant_engine::{At, Context, Effect, Effects, Element, Level, Result, Task, bail};
use rant_platform::conventions::LINE_SEPARATOR;
use rant_types::charset::Charset;
use rant_types::output::AtomicFile;
use rant_types::resource::Resource;

/// Writes text to the log or to a file.
#[derive(Element)]
pub(super) struct Echo {
    /// The text.
    #[element(default = "")]
    message: String,
    /// More text, after `message`.
    #[element(text)]
    text: String,
    /// The file to write, in place of the log.
    file: Option<PathBuf>,
    /// The resource to write, in place of the log.
    output: Option<Resource>,
    /// Whether to add to the file, and not replace it.
    append: bool,
    /// The level in the log.
    #[element(default = "warning")]
    level: Level,
    /// The file's encoding.
    encoding: Option<String>,
    /// Whether to replace a read-only file.
    force: bool,
}

impl Task for Echo {
    fn effects(&self, _: &Context) -> Effects {
        match (&self.file, &self.output) {
            (None, None) => Effects::none().with(Effect::Prints),
            (None, Some(output)) => output.write_effects(),
            (file, _) => Effects::none().writes(file),
        }
    }

    fn run(&self, build: &Context) -> Result<()> {
        let text = format!("{}{}", self.message, self.text);
        let output = match (&self.file, &self.output) {
            (Some(_), Some(_)) => bail!("Cannot set > 1 output target"),
            (Some(file), None) => Resource::from_file(file.clone()),
            (None, Some(output)) => output.clone(),
            (None, None) => {
                build.log(self.level, text);
                return Ok(());
            }
        };
        let text = if text.is_empty() { LINE_SEPARATOR } else { &text };
        let encoding = self.encoding.as_deref().filter(|name| !name.is_empty());
        let bytes = encoding.map(Charset::named).transpose()?.unwrap_or_default().encode(text);
        if let Some(file) = output.file() {
            let mut new = self.open(file, build)?;
            return new.write_all(&bytes).and_then(|()| new.commit()).at(file);
        }
        let mut writer = output.create(self.append, build)?;
        writer.write_all(&bytes).and_then(|()| writer.flush()).at(output.to_string())
    }
}

impl Echo {
    fn open(&self, file: &Path, build: &Context) -> Result<AtomicFile> {
        let files = build.files();
        if let Some(dir) = file.parent() {
            files.create_dirs(dir).at(dir)?;
        }
        let opened = if self.append { files.append(file) } else { files.create(file) };
        let is_read_only =
            opened.as_ref().is_err_and(|it| it.kind() == ErrorKind::PermissionDenied)
                && file.metadata().is_ok_and(|it| it.permissions().readonly());
        match (is_read_only, self.force) {
            (false, _) => opened.at(file),
            (true, true) => files.create_new(file).at(file),
            (true, false) => bail!("can't write to read-only destination file {}", file.display()),
        }
    }
}
