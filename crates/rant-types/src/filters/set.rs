//! `<filterset>`: tokens such as `@VERSION@` and their values.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use parking_lot::Mutex;
use rant_engine::{
    At, Binder, Choice, Context, Declaration, Element, Level, Memo, Nested, Printable, Result, bail,
};

use super::set_replacer::Replacer;
use crate::collections::PropertySet;
use crate::property_file;
use crate::text::Text;

pub(super) type Tokens = HashMap<String, String>;

/// The tokens that `<filter>` has defined. As in Ant, a child build starts with none.
#[derive(Default)]
struct GlobalTokens(Mutex<Arc<Tokens>>);

/// Tokens to replace, line by line, while files are copied.
#[derive(Element, Clone)]
#[element(validate = Self::has_delimiters)]
pub struct FilterSet {
    /// What stands before a token's name.
    #[element(default = "@")]
    begin_token: String,
    /// What stands after a token's name.
    #[element(default = "@")]
    end_token: String,
    /// Whether to replace the tokens in a token's value too.
    #[element(default = "true", beside_refid = Counts)]
    recurse: bool,
    /// A property file of tokens.
    filters_file: Option<PathBuf>,
    /// What to do about a file of tokens that does not exist.
    #[element(default = "fail", beside_refid = Unused)]
    on_missing_filters_file: OnMissing,
    /// A property file of tokens. These count over all others.
    #[element(child, name = "filtersfile")]
    files: Vec<FiltersFile>,
    #[element(flatten)]
    tokens: Cached,
}

/// The tokens, each kind read once however often the set is used.
#[derive(Clone, Default)]
struct Cached(Memo<Cache>);

#[derive(Default)]
struct Cache {
    nested: OnceLock<Tokens>,
    with_files: OnceLock<Arc<Tokens>>,
}

#[derive(Element)]
struct Sources {
    /// Where the tokens come from. The last value for a name counts.
    #[element(nested)]
    all: Vec<Source>,
    #[element(memo)]
    cache: Memo<Cache>,
}

/// Reads the nested tokens at once: a `<propertyset>` counts as it is when the set is defined.
impl Element for Cached {
    fn declaration() -> &'static Declaration {
        Sources::declaration()
    }

    fn bind(binder: &Binder<'_>) -> Result<Self> {
        let (Sources { all, cache }, build) = (Sources::bind(binder)?, binder.build());
        if cache.nested.get().is_none() {
            let mut tokens = Tokens::new();
            for source in all {
                match source {
                    Source::Filter(it) => tokens.extend([(it.token, it.value)]),
                    Source::FilterSet(set) => tokens.extend(Tokens::clone(&*set.tokens(build)?)),
                    Source::PropertySet(set) => {
                        let properties = set.properties(build)?.into_iter();
                        tokens.extend(properties.map(|(name, value)| (name, value.to_string())));
                    }
                }
            }
            cache.nested.get_or_init(|| tokens);
        }
        Ok(Self(cache))
    }
}

#[derive(Nested, Clone)]
enum Source {
    /// One token.
    Filter(Token),
    /// The tokens of another set, without its delimiters.
    FilterSet(FilterSet),
    /// A token for each of these properties.
    PropertySet(PropertySet),
}

#[derive(Choice, Clone, Copy, PartialEq)]
enum OnMissing {
    Fail,
    Warn,
    Ignore,
}

/// A property file of tokens.
#[derive(Element, Clone)]
struct FiltersFile {
    /// The file.
    file: PathBuf,
}

/// A token and its value.
#[derive(Element, Clone)]
struct Token {
    /// The token's name, without delimiters.
    token: String,
    /// What to put in its place.
    value: String,
}

impl FilterSet {
    /// The tokens that `<filter>` has defined in this project.
    pub fn global(build: &Context) -> Self {
        let tokens = Cached::default();
        tokens
            .0
            .with_files
            .get_or_init(|| Arc::clone(&build.project_state::<GlobalTokens>().0.lock()));
        Self {
            begin_token: "@".to_owned(),
            end_token: "@".to_owned(),
            recurse: true,
            filters_file: None,
            on_missing_filters_file: OnMissing::Fail,
            files: Vec::new(),
            tokens,
        }
    }

    /// The tokens and values in a property file.
    pub fn read_file(file: &Path, build: &Context) -> Result<Vec<(String, String)>> {
        if !file.is_file() {
            bail!("{}", if file.exists() { not_a_file(file) } else { missing(file) });
        }
        let name = file.display();
        build.verbose(format_args!("Reading filters from {name}"));
        let entries = property_file::read(&build.files().read(file).at(file)?, name, build)?;
        Ok(entries.into_iter().map(|entry| (entry.key, entry.value)).collect())
    }

    /// Adds a token to the [global](Self::global) set.
    pub fn add_global(token: String, value: String, build: &Context) {
        Arc::make_mut(&mut build.project_state::<GlobalTokens>().0.lock()).insert(token, value);
    }

    /// Whether it has no tokens.
    pub fn is_empty(&self, build: &Context) -> Result<bool> {
        Ok(self.tokens(build)?.is_empty())
    }

    /// `text` with its tokens replaced.
    pub fn apply(&self, text: Text, build: &Context) -> Result<Text> {
        let replacer = Replacer {
            begin: self.begin_token.clone(),
            end: self.end_token.clone(),
            recurse: self.recurse,
            tokens: self.tokens(build)?,
            build: build.clone(),
        };
        Ok(text.runs_of_lines().rewrite(move |lines| replacer.replace_lines(lines)))
    }

    /// Whether no value can lead to a token, so that no loop of tokens is ever reported.
    pub(super) fn is_free_of_loops(&self, build: &Context) -> bool {
        let has_tokens = |value: &String| {
            let after_begin = value.split_once(&self.begin_token).map(|(_, rest)| rest);
            after_begin.is_some_and(|rest| rest.contains(&self.end_token))
        };
        self.tokens(build).is_ok_and(|all| !self.recurse || !all.values().any(has_tokens))
    }

    /// Each token's name and value.
    pub fn tokens(&self, build: &Context) -> Result<Arc<Tokens>> {
        let Cache { nested, with_files } = &*self.tokens.0;
        if let Some(tokens) = with_files.get() {
            return Ok(Arc::clone(tokens));
        }
        let mut tokens = nested.get().cloned().unwrap_or_default();
        for file in self.filters_file.iter().chain(self.files.iter().map(|it| &it.file)) {
            match self.on_missing_filters_file {
                OnMissing::Ignore if !file.is_file() => {}
                OnMissing::Warn if !file.is_file() => {
                    let warnings = (!file.exists()).then(|| missing(file)).into_iter();
                    for warning in warnings.chain([not_a_file(file)]) {
                        build.log_unlabelled(Level::Warning, warning);
                    }
                }
                _ => tokens.extend(Self::read_file(file, build)?),
            }
        }
        Ok(Arc::clone(with_files.get_or_init(|| Arc::new(tokens))))
    }

    fn has_delimiters(&self) -> Result<()> {
        if self.begin_token.is_empty() {
            bail!("beginToken must not be empty");
        }
        if self.end_token.is_empty() {
            bail!("endToken must not be empty");
        }
        Ok(())
    }
}

impl Printable for FilterSet {
    fn to_text(&self, _: &Context) -> Result<String> {
        Ok("FilterSet".to_owned())
    }
}

fn missing(file: &Path) -> String {
    format!("Could not read filters from file {} as it doesn't exist.", file.display())
}

fn not_a_file(file: &Path) -> String {
    let problem = "Must specify a file rather than a directory in the filtersfile attribute";
    format!("{problem}:{}", file.display())
}
