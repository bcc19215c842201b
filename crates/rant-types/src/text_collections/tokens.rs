//! `<tokens>`: the pieces of a text, each as a resource.

use std::io;
use std::sync::Arc;

use rant_engine::{At, Context, Element, Printable, Result, bail, with_stack};

use crate::charset::Charset;
use crate::collections::{Operands, ResourceCollection, listing};
use crate::filters::{LineTokenizer, Tokenizer};
use crate::resource::Resource;
use crate::text::Text;

/// Counting is a first use, which fills the cache, unless the tokens take more memory than this.
const MAX_KEPT_BYTES: usize = 8 << 20;

/// The lines or other tokens of resources, which are read as one text. Each token is a string.
#[derive(Element)]
pub(super) struct Tokens {
    /// The encoding of the resources.
    #[element(beside_refid = Unused)]
    encoding: Option<Charset>,
    #[element(flatten)]
    operand: Operands,
    /// How to split the text; into lines if absent.
    #[element(nested)]
    tokenizers: Vec<Arc<dyn Tokenizer>>,
}

impl Tokens {
    /// Opens each resource when its turn comes. Like Ant, this passes over those that are missing.
    fn text(&self, resources: Vec<Resource>, build: &Context) -> Text {
        let (charset, build) = (self.encoding.unwrap_or_default(), build.clone());
        let readable = resources.into_iter().filter(|it| it.exists() && !it.is_dir());
        Text::new(readable.flat_map(move |resource| match resource.open(&build) {
            Ok(bytes) => charset.decoding(bytes),
            Err(error) => Text::new([Err(io::Error::from(error))].into_iter()),
        }))
    }

    fn split(&self, build: &Context) -> Result<impl Iterator<Item = Result<String>>> {
        let tokenizer = match &self.tokenizers[..] {
            [] => Arc::new(LineTokenizer::default()),
            [tokenizer] => Arc::clone(tokenizer),
            _ => bail!("Only one nested tokenizer allowed."),
        };
        let resources = with_stack(|| self.operand.only("tokens")?.resources(build))?;
        let tokens = tokenizer.split(self.text(resources, build), build)?;
        Ok(tokens.map(|token| Ok(token.at("Error reading tokens")?.text)))
    }
}

impl ResourceCollection for Tokens {
    fn resources(&self, build: &Context) -> Result<Vec<Resource>> {
        self.operand.cached(|| self.split(build)?.map(|it| it.map(Resource::from_text)).collect())
    }

    fn count(&self, build: &Context) -> Result<usize> {
        if let Some(count) = self.operand.cached_count() {
            return Ok(count);
        }
        let (mut tokens, mut kept, mut size) = (self.split(build)?, Vec::new(), 0);
        while size <= MAX_KEPT_BYTES {
            let Some(token) = tokens.next().transpose()? else {
                return Ok(self.operand.cached(|| Ok(kept))?.len());
            };
            size += token.len() + size_of::<Resource>();
            kept.push(Resource::from_text(token));
        }
        tokens.try_fold(kept.len(), |count, token| token.map(|_| count + 1))
    }
}

impl Printable for Tokens {
    fn to_text(&self, build: &Context) -> Result<String> {
        Ok(listing(&self.resources(build)?))
    }
}
