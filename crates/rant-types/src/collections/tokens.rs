//! `<tokens>`: the pieces of a text, each as a resource.

use std::io;
use std::sync::Arc;

use rant_engine::{At, Context, Element, Result, bail};

use super::ResourceCollection;
use super::operands::Operands;
use crate::charset::Charset;
use crate::filters::{LineTokenizer, Tokenizer};
use crate::resource::Resource;
use crate::text::Text;

/// The lines or other tokens of resources, which are read as one text. Each token is a string.
#[derive(Element)]
pub(super) struct Tokens {
    /// The encoding of the resources.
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
}

impl ResourceCollection for Tokens {
    fn resources(&self, build: &Context) -> Result<Vec<Resource>> {
        let tokenizer = match &self.tokenizers[..] {
            [] => Arc::new(LineTokenizer::default()),
            [tokenizer] => Arc::clone(tokenizer),
            _ => bail!("Only one nested tokenizer allowed."),
        };
        self.operand.changed("tokens", build, |resources| {
            let tokens = tokenizer.split(self.text(resources, build), build)?;
            tokens.map(|it| Ok(Resource::from_text(it.at("Error reading tokens")?.text))).collect()
        })
    }
}
