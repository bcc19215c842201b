//! `<filterset>`: tokens such as `@VERSION@` and their values.

use std::collections::HashMap;
use std::sync::{Arc, OnceLock};

use parking_lot::Mutex;
use rant_engine::properties::MAX_VALUE_SIZE;
use rant_engine::{Context, Element, Memo, Nested, Result, bail, with_stack};

use crate::text::Text;

type Tokens = HashMap<String, String>;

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
    #[element(default = "true")]
    recurse: bool,
    /// Where the tokens come from. The last value for a name counts.
    #[element(nested)]
    sources: Vec<Source>,
    #[element(memo)]
    tokens: Memo<OnceLock<Arc<Tokens>>>,
}

#[derive(Nested, Clone)]
enum Source {
    /// One token.
    Filter(Token),
    /// The tokens of another set, without its delimiters.
    FilterSet(FilterSet),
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
        let tokens = Memo::<OnceLock<_>>::default();
        tokens.get_or_init(|| Arc::clone(&build.project_state::<GlobalTokens>().0.lock()));
        let (begin_token, end_token) = ("@".to_owned(), "@".to_owned());
        Self { begin_token, end_token, recurse: true, sources: Vec::new(), tokens }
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
        Ok(text
            .lines_with_any_ending()
            .rewrite(move |line| Ok(replacer.replace(&line, &mut Vec::new())?.unwrap_or(line))))
    }

    fn tokens(&self, build: &Context) -> Result<Arc<Tokens>> {
        if let Some(tokens) = self.tokens.get() {
            return Ok(Arc::clone(tokens));
        }
        let mut tokens = Tokens::new();
        for source in &self.sources {
            match source {
                Source::Filter(it) => tokens.extend([(it.token.clone(), it.value.clone())]),
                Source::FilterSet(set) => tokens.extend(Tokens::clone(&*set.tokens(build)?)),
            }
        }
        Ok(Arc::clone(self.tokens.get_or_init(|| Arc::new(tokens))))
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

struct Replacer {
    begin: String,
    end: String,
    recurse: bool,
    tokens: Arc<Tokens>,
    build: Context,
}

impl Replacer {
    /// `text` with its tokens replaced; `None` if it leads back to one of the `open` tokens.
    fn replace<'a>(&'a self, text: &str, open: &mut Vec<&'a str>) -> Result<Option<String>> {
        let Self { begin, end, .. } = self;
        let (mut replaced, mut rest) = (String::new(), text);
        while let Some(start) = rest.find(begin) {
            let inside = &rest[start + begin.len()..];
            let first = first_length(inside);
            let Some(length) = inside[first..].find(end).map(|length| length + first) else {
                break;
            };
            let Some((name, value)) = self.tokens.get_key_value(&inside[..length]) else {
                let (passed, after) = rest.split_at(start + first_length(begin));
                replaced += passed;
                rest = after;
                continue;
            };
            let value = match self.value_of(name, value, open)? {
                Some(value) => value,
                None if open.is_empty() => format!("{begin}{name}{end}"),
                None => return Ok(None),
            };
            self.build.log_unlabelled(
                rant_engine::Level::Verbose,
                format_args!("Replacing: {begin}{name}{end} -> {value}"),
            );
            replaced.extend([&rest[..start], &value]);
            rest = &inside[length + end.len()..];
            if !open.is_empty() && replaced.len() > MAX_VALUE_SIZE {
                bail!("The value of {begin}{}{end} exceeds the limit of 256 MiB", open[0]);
            }
        }
        Ok(Some(replaced + rest))
    }

    fn value_of<'a>(
        &'a self,
        name: &'a str,
        value: &str,
        open: &mut Vec<&'a str>,
    ) -> Result<Option<String>> {
        let Self { begin, end, .. } = self;
        if !self.recurse {
            return Ok(Some(value.to_owned()));
        }
        if let Some(caller) = open.last().filter(|_| open.contains(&name)) {
            self.build.info(format_args!(
                "Infinite loop in tokens. Currently known tokens : [{}]\n\
                 Problem token : {begin}{name}{end} called from {begin}{caller}{end}",
                open.join(", ")
            ));
            return Ok(None);
        }
        open.push(name);
        let value = with_stack(|| self.replace(value, open));
        open.pop();
        value
    }
}

fn first_length(text: &str) -> usize {
    text.chars().next().map_or(0, char::len_utf8)
}
