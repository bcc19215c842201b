//! `<tokenfilter>`: splits text into tokens and puts each through string filters.

use std::sync::Arc;

use rant_engine::{Context, Element, Result, bail, role};

use super::escapes::Escaped;
use super::tokenizers::FileTokenizer;
use super::{Filter, LineTokenizer, Token, Tokenizer};
use crate::text::Text;

/// What becomes of each token of one text. `None` drops it together with its delimiter.
pub type TokenRewrite = Box<dyn FnMut(String) -> Result<Option<String>> + Send>;

/// An element that can stand in a `<tokenfilter>`.
pub trait StringFilter: Send + Sync {
    /// Gets ready for the tokens of one text.
    fn start(self: Arc<Self>, build: &Context) -> Result<TokenRewrite>;
}

role!(StringFilter, "string filter");

/// Splits the text into tokens, and puts each through string filters.
#[derive(Element, Default)]
#[element(validate = Self::has_one_tokenizer)]
pub(super) struct TokenFilter {
    /// What to write in place of each delimiter, with escapes such as `\n`.
    delim_output: Option<Escaped>,
    /// How to split the text, if not into lines.
    #[element(nested)]
    tokenizers: Vec<Arc<dyn Tokenizer>>,
    /// The filters, in the order in which they apply.
    #[element(nested)]
    filters: Vec<Arc<dyn StringFilter>>,
}

impl TokenFilter {
    fn has_one_tokenizer(&self) -> Result<()> {
        if self.tokenizers.len() > 1 {
            bail!("Only one tokenizer allowed");
        }
        Ok(())
    }
}

impl Filter for TokenFilter {
    fn apply(self: Arc<Self>, text: Text, build: &Context) -> Result<Text> {
        let started = self.filters.iter().map(|filter| Arc::clone(filter).start(build));
        let mut rewrites = started.collect::<Result<Vec<_>>>()?;
        let tokenizer = self.tokenizers.first().cloned();
        let tokenizer = tokenizer.unwrap_or_else(|| Arc::new(LineTokenizer::default()));
        Ok(Text::new(tokenizer.split(text, build)?.map(move |token| {
            let Token { mut text, delimiter } = token?;
            for rewrite in &mut rewrites {
                let Some(rewritten) = rewrite(text)? else { return Ok(String::new()) };
                text = rewritten;
            }
            let output = self.delim_output.as_ref().filter(|_| !delimiter.is_empty());
            Ok(text + output.map_or(&delimiter, |output| &output.0))
        })))
    }
}

/// What a string filter needs to stand in a `<filterchain>` by itself.
#[derive(Element)]
pub(super) struct Standalone {
    /// Directly in a filter chain: whether to filter each line, and not the whole text at once.
    #[element(default = "true")]
    by_line: bool,
}

impl Standalone {
    pub(super) fn apply(
        &self,
        filter: Arc<dyn StringFilter>,
        text: Text,
        build: &Context,
    ) -> Result<Text> {
        let mut alone = TokenFilter { filters: vec![filter], ..TokenFilter::default() };
        if !self.by_line {
            alone.tokenizers.push(Arc::new(FileTokenizer {}));
        }
        Arc::new(alone).apply(text, build)
    }
}
