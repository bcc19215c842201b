//! Filters, which change text as it streams by.

mod characters;
mod concat;
mod contains;
mod deep;
mod escapes;
mod expand;
mod fixcrlf;
mod java_comments;
mod lines;
mod mapper;
mod reader;
mod replace_tokens;
mod set;
mod set_replacer;
mod strings;
mod tabs;
mod token_filter;
mod tokenizers;

use std::sync::Arc;

use rant_engine::{Context, Element, Printable, Registry, Result, role};

use self::deep::deep;
pub use self::escapes::{escape_unicode, unescape_unicode};
pub use self::fixcrlf::{Adjustment, FixCrLf, LineEnding};
pub use self::set::FilterSet;
pub use self::token_filter::{StringFilter, TokenRewrite};
pub(crate) use self::tokenizers::LineTokenizer;
pub use self::tokenizers::{Token, Tokenizer, Tokens};
use crate::charset::Charset;
use crate::mappers::Mapper;
use crate::resource::Reader;
use crate::text::Text;

/// An element that can stand in a `<filterchain>`.
pub trait Filter: Send + Sync {
    /// What becomes of `text`. The work is done as the result is read.
    fn apply(self: Arc<Self>, text: Text, build: &Context) -> Result<Text>;

    /// Whether several texts may go through it at once: it keeps nothing from one for the next,
    /// reads no file, and logs nothing above [`Level::Verbose`](rant_engine::Level::Verbose).
    fn suits_threads(&self, _build: &Context) -> bool {
        false
    }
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
        self.filters
            .iter()
            .try_fold(text, |text, filter| Arc::clone(filter).apply(deep(text), build))
    }
}

impl Printable for FilterChain {
    fn to_text(&self, _: &Context) -> Result<String> {
        Ok("FilterChain".to_owned())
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

    /// Whether several contents may go through at once: see [`Filter::suits_threads`].
    pub fn suits_threads(&self, build: &Context) -> bool {
        self.chains.iter().flat_map(|chain| &chain.filters).all(|it| it.suits_threads(build))
            && self.sets.iter().all(|set| set.is_free_of_loops(build))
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
        self.sets.iter().try_fold(text, |text, set| set.apply(deep(text), build))
    }
}

pub(crate) fn register(registry: &mut Registry) {
    fn filter<T: Element + Filter>(registry: &mut Registry, name: &'static str) {
        registry.component::<T>(name).plays::<dyn Filter>();
    }
    fn either<T: Element + Filter + StringFilter>(registry: &mut Registry, name: &'static str) {
        registry.component::<T>(name).plays::<dyn Filter>().plays::<dyn StringFilter>();
    }
    fn tokenizer<T: Element + Tokenizer>(registry: &mut Registry, name: &'static str) {
        registry.component::<T>(name).plays::<dyn Tokenizer>();
    }
    filter::<characters::EscapeUnicode>(registry, "escapeunicode");
    filter::<characters::StripLineBreaks>(registry, "striplinebreaks");
    filter::<characters::TabsToSpaces>(registry, "tabstospaces");
    filter::<concat::ConcatFilter>(registry, "concatfilter");
    filter::<contains::LineContains>(registry, "linecontains");
    filter::<contains::LineContainsRegexp>(registry, "linecontainsregexp");
    filter::<expand::ExpandProperties>(registry, "expandproperties");
    filter::<fixcrlf::FixCrLfFilter>(registry, "fixcrlf");
    filter::<java_comments::StripJavaComments>(registry, "stripjavacomments");
    filter::<lines::HeadFilter>(registry, "headfilter");
    filter::<lines::PrefixLines>(registry, "prefixlines");
    filter::<lines::SortFilter>(registry, "sortfilter");
    filter::<lines::StripLineComments>(registry, "striplinecomments");
    filter::<lines::SuffixLines>(registry, "suffixlines");
    filter::<lines::TailFilter>(registry, "tailfilter");
    filter::<replace_tokens::ReplaceTokens>(registry, "replacetokens");
    filter::<token_filter::TokenFilter>(registry, "tokenfilter");

    either::<characters::DeleteCharacters>(registry, "deletecharacters");
    either::<strings::ContainsRegex>(registry, "containsregex");
    either::<strings::IgnoreBlank>(registry, "ignoreblank");
    either::<strings::Native2Ascii>(registry, "native2asciifilter");
    either::<strings::ReplaceRegex>(registry, "replaceregex");
    either::<strings::ReplaceString>(registry, "replacestring");
    either::<strings::Trim>(registry, "trim");
    either::<strings::UniqFilter>(registry, "uniqfilter");

    tokenizer::<tokenizers::FileTokenizer>(registry, "filetokenizer");
    tokenizer::<LineTokenizer>(registry, "linetokenizer");
    tokenizer::<tokenizers::StringTokenizer>(registry, "stringtokenizer");

    registry.component::<strings::ContainsString>("containsstring").plays::<dyn StringFilter>();
    registry
        .data_type::<reader::FilterReader>("filterreader")
        .plays::<dyn Filter>()
        .may_need_java();
    registry.data_type::<FilterChain>("filterchain").plays::<dyn Printable>();
    registry.data_type::<FilterSet>("filterset").plays::<dyn Printable>();
    registry.data_type::<mapper::FilterMapper>("filtermapper").plays::<dyn Mapper>();
}
