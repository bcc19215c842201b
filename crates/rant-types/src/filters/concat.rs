//! `<concatfilter>`: surrounds the text with the content of files.

use std::path::PathBuf;
use std::sync::Arc;

use rant_engine::{At, Context, Element, Result};

use super::Filter;
use crate::charset::Charset;
use crate::text::Text;

/// Puts the content of files before and after the text.
#[derive(Element)]
pub(super) struct ConcatFilter {
    /// The file to put first.
    pub(super) prepend: Option<PathBuf>,
    /// The file to put last.
    pub(super) append: Option<PathBuf>,
}

impl Filter for ConcatFilter {
    fn apply(self: Arc<Self>, text: Text, build: &Context) -> Result<Text> {
        let open = |file: &Option<PathBuf>| match file {
            Some(file) => {
                build.files().open(file).at(file).map(|it| Charset::default().decoding(it))
            }
            None => Ok(String::new().into()),
        };
        Ok(Text::new(open(&self.prepend)?.chain(text).chain(open(&self.append)?)))
    }
}
