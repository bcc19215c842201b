//! `<echo>`: writes text to the log or a file.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

use rant_engine::{At, Context, Element, Level, Result, Task, bail};
use rant_types::charset::Charset;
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
        if let Some(file) = output.file() {
            self.make_writable(file)?;
        }
        let text = if text.is_empty() { "\n" } else { &text };
        let encoding = self.encoding.as_deref().filter(|name| !name.is_empty());
        let bytes = encoding.map(Charset::named).transpose()?.unwrap_or_default().encode(text);
        let mut writer = output.create(self.append, build)?;
        writer.write_all(&bytes).and_then(|()| writer.flush()).at(output.to_string())
    }
}

impl Echo {
    fn make_writable(&self, file: &Path) -> Result<()> {
        let is_refused =
            |error: std::io::Error| error.kind() == std::io::ErrorKind::PermissionDenied;
        let is_read_only = file.metadata().is_ok_and(|it| it.permissions().readonly())
            && fs::File::options().append(true).open(file).is_err_and(is_refused);
        match (is_read_only, self.force) {
            (false, _) => Ok(()),
            (true, true) => fs::remove_file(file).at(file),
            (true, false) => bail!("can't write to read-only destination file {}", file.display()),
        }
    }
}
