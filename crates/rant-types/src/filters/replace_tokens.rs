//! `<replacetokens>`: replaces tokens such as `@VERSION@`, once.

use std::collections::{BTreeSet, HashMap};
use std::sync::{Arc, OnceLock};

use rant_engine::{Context, Element, Result};

use super::Filter;
use crate::property_file;
use crate::resource::Resource;
use crate::text::Text;

/// Replaces tokens with their values.
#[derive(Element)]
pub(super) struct ReplaceTokens {
    /// What stands before a token's key.
    #[element(default = "@")]
    pub(super) begin_token: String,
    /// What stands after a token's key.
    #[element(default = "@")]
    pub(super) end_token: String,
    /// A property file whose entries are tokens.
    pub(super) properties_resource: Option<Resource>,
    /// A token.
    #[element(child, name = "token")]
    pub(super) tokens: Vec<Token>,
    #[element(skip)]
    pub(super) table: OnceLock<Result<Arc<Table>>>,
}

/// A token and its value.
#[derive(Element)]
pub(super) struct Token {
    /// The token, without its delimiters.
    pub(super) key: String,
    /// What to put in its place.
    pub(super) value: String,
}

pub(super) struct Table {
    /// The values, by the token with its delimiters.
    values: HashMap<String, String>,
    lengths: BTreeSet<usize>,
    spans_lines: bool,
}

impl ReplaceTokens {
    fn table(&self, build: &Context) -> Result<Arc<Table>> {
        let from_file = match &self.properties_resource {
            Some(file) => read_tokens(file, build)?,
            None => Vec::new(),
        };
        let Self { begin_token: begin, end_token: end, .. } = self;
        let entry = |it: &Token| (format!("{begin}{}{end}", it.key), it.value.clone());
        let values: HashMap<_, _> = from_file.iter().chain(&self.tokens).map(entry).collect();
        Ok(Arc::new(Table {
            lengths: values.keys().map(String::len).filter(|&length| length > 0).collect(),
            spans_lines: values.keys().any(|token| token.contains('\n')),
            values,
        }))
    }
}

/// Ant carries on without the tokens of a file that it cannot read.
pub(super) fn read_tokens(file: &Resource, build: &Context) -> Result<Vec<Token>> {
    let entries = match file.read(build) {
        Ok(bytes) => property_file::read(&bytes, file, build)?,
        Err(error) => {
            build.log_unlabelled(
                rant_engine::Level::Warning,
                format_args!("getProperties failed, {}", error.message()),
            );
            Vec::new()
        }
    };
    Ok(entries.into_iter().map(|it| Token { key: it.key, value: it.value }).collect())
}

impl Table {
    /// Where two tokens start at one place, the shorter wins.
    fn replace(&self, text: &str, begin: &str) -> String {
        let (mut replaced, mut rest) = (String::with_capacity(text.len()), text);
        while let Some(start) = rest.find(begin)
            && let Some(first) = rest[start..].chars().next()
        {
            let (before, here) = rest.split_at(start);
            let value_at =
                |&length: &usize| Some((&**self.values.get(here.get(..length)?)?, length));
            let unchanged = (&here[..first.len_utf8()], first.len_utf8());
            let (value, length) = self.lengths.iter().find_map(value_at).unwrap_or(unchanged);
            replaced.extend([before, value]);
            rest = &here[length..];
        }
        replaced + rest
    }
}

impl Filter for ReplaceTokens {
    fn suits_threads(&self, _: &Context) -> bool {
        self.properties_resource.is_none()
    }

    fn apply(self: Arc<Self>, text: Text, build: &Context) -> Result<Text> {
        let table = self.table.get_or_init(|| self.table(build)).clone()?;
        let pieces = if table.spans_lines { text.whole() } else { text.runs_of_lines() };
        Ok(pieces.rewrite(move |piece| Ok(table.replace(&piece, &self.begin_token))))
    }
}
