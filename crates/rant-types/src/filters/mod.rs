//! Filters, which change text as it streams by.

mod set;

use std::sync::Arc;

use rant_engine::{Context, Element, Registry, Result, role};

pub use self::set::FilterSet;
use crate::charset::Charset;
use crate::resource::Reader;
use crate::text::Text;

/// An element that can stand in a `<filterchain>`.
pub trait Filter: Send + Sync {
    /// What becomes of `text`. The work is done as the result is read.
    fn apply(self: Arc<Self>, text: Text, build: &Context) -> Result<Text>;
}

role!(Filter, "filter");

/// Filters that text passes through, one after the other.
#[derive(Element, Clone, Default)]
pub struct FilterChain {
    /// The filters, in the order in which they apply.
    #[element(nested)]
    filters: Vec<Arc<dyn Filter>>,
}

impl FilterChain {
    /// What becomes of `text`.
    pub fn apply(&self, text: Text, build: &Context) -> Result<Text> {
        self.filters.iter().try_fold(text, |text, filter| Arc::clone(filter).apply(text, build))
    }
}

/// All that happens to content on its way: it is decoded, goes through the chains and then the
/// sets, and is encoded.
#[derive(Clone, Copy, Default)]
pub struct Filtering<'a> {
    /// The `<filterchain>`s.
    pub chains: &'a [FilterChain],
    /// The `<filterset>`s. For `filtering="true"`, put [`FilterSet::global`] first.
    pub sets: &'a [FilterSet],
    /// The encoding that is read.
    pub input: Charset,
    /// The encoding that is written.
    pub output: Charset,
}

impl Filtering<'_> {
    /// Whether bytes pass untouched.
    pub fn is_identity(&self, build: &Context) -> Result<bool> {
        for set in self.sets {
            if !set.is_empty(build)? {
                return Ok(false);
            }
        }
        Ok(self.chains.is_empty() && self.input == self.output)
    }

    /// What becomes of `bytes`. The result comes in short reads, so buffer what it is copied to.
    pub fn apply(&self, bytes: Reader, build: &Context) -> Result<Reader> {
        if self.is_identity(build)? {
            return Ok(bytes);
        }
        Ok(self.output.encoding(self.text(bytes, build)?))
    }

    /// What becomes of `bytes`, before it is encoded.
    pub fn text(&self, bytes: Reader, build: &Context) -> Result<Text> {
        self.filter(self.input.decoding(bytes), build)
    }

    /// What the chains and sets make of `text`.
    pub fn filter(&self, text: Text, build: &Context) -> Result<Text> {
        let text = self.chains.iter().try_fold(text, |text, chain| chain.apply(text, build))?;
        self.sets.iter().try_fold(text, |text, set| set.apply(text, build))
    }
}

pub(crate) fn register(registry: &mut Registry) {
    registry.data_type::<FilterChain>("filterchain");
    registry.data_type::<FilterSet>("filterset");
}
