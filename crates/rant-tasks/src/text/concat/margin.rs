//! The `<header>` and `<footer>` of a `<concat>`.

use std::path::PathBuf;

use rant_engine::{At, Context, Element, Result, bail};
use rant_types::charset::Charset;
use rant_types::text::java_trim;

/// Text to put before or after the resources.
#[derive(Element, Clone)]
pub(super) struct Margin {
    /// Whether the filters apply to it.
    #[element(default = "true")]
    pub(super) filtering: bool,
    /// A file that has the text.
    file: Option<PathBuf>,
    /// The encoding of that file.
    encoding: Option<Charset>,
    /// Whether to remove the white space at both ends.
    trim: bool,
    /// Whether to remove the spaces and tabs at the start of each line.
    trim_leading: bool,
    /// The text.
    #[element(text)]
    text: String,
}

impl Margin {
    pub(super) fn text(&self, build: &Context) -> Result<String> {
        let mut text = match &self.file {
            Some(file) if !file.exists() => bail!("File {} does not exist.", file.display()),
            Some(file) => {
                self.encoding.unwrap_or_default().decode(&build.files().read(file).at(file)?)
            }
            None => String::new(),
        } + &self.text;
        if java_trim(&text).is_empty() {
            text.clear();
        }
        if self.trim_leading {
            let lines = text.split_inclusive(['\r', '\n']);
            text = lines.map(|line| line.trim_start_matches([' ', '\t'])).collect();
        }
        Ok(if self.trim { java_trim(&text).to_owned() } else { text })
    }
}
