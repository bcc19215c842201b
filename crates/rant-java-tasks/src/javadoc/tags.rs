//! The tags that `javadoc` understands besides its own.

use std::path::PathBuf;

use rant_engine::{At, Context, Element, Error, Nested, Result, bail};
use rant_types::collections::{FileSelection, PathSetting};

use super::doclet::Extension;
use crate::tool::Arguments;

const SCOPES: [&str; 6] = ["overview", "packages", "types", "constructors", "methods", "fields"];

#[derive(Nested)]
pub(super) enum CustomTag {
    /// A tag, or files that list tags.
    Tag(Tag),
    /// A class that renders a tag.
    Taglet(Extension),
}

/// A tag of doc comments.
#[derive(Element)]
#[element(overrides_refid)]
pub(super) struct Tag {
    /// Its name, without the `@`.
    name: Option<String>,
    /// The heading of its text in the pages.
    description: Option<String>,
    /// Whether its text is shown.
    #[element(default = "true")]
    enabled: bool,
    /// Where it may stand: `all`, or some of `overview`, `packages`, `types`, `constructors`,
    /// `methods` and `fields` with commas between them.
    #[element(default = "all")]
    scope: String,
    /// A directory of files that define a tag on each line, as in `todo:a:To do`.
    dir: Option<PathBuf>,
    #[element(flatten)]
    selection: FileSelection,
}

impl CustomTag {
    pub(super) fn add_to(&self, to: &mut Arguments, build: &Context) -> Result<()> {
        match self {
            Self::Taglet(taglet) => {
                to.option("-taglet", taglet.name.as_ref());
                to.path("-tagletpath", &taglet.path.existing(build)?);
            }
            Self::Tag(tag) => {
                tag.definitions(build)?.iter().for_each(|it| to.option("-tag", Some(it)));
            }
        }
        Ok(())
    }
}

impl Tag {
    fn definitions(&self, build: &Context) -> Result<Vec<String>> {
        if let Some(dir) = &self.dir {
            let mut lines = Vec::new();
            for file in self.selection.scan(dir, build)?.files.iter().filter_map(|it| it.file()) {
                let text = build.files().read(file).at(file)?;
                lines.extend(String::from_utf8_lossy(&text).lines().map(str::to_owned));
            }
            return Ok(lines);
        }
        let Some(name) = self.name.as_ref().filter(|name| !name.is_empty()) else {
            bail!("No name specified for custom tag.");
        };
        let places = format!("{}{}", if self.enabled { "" } else { "X" }, self.scope_letters()?);
        Ok(vec![match &self.description {
            Some(description) => format!("{name}:{places}:{description}"),
            None if places == "a" => name.clone(),
            None => format!("{name}:{places}"),
        }])
    }

    fn scope_letters(&self) -> Result<String> {
        let scope = self.scope.to_lowercase();
        let words: Vec<_> = scope.split(',').filter(|it| !it.is_empty()).map(str::trim).collect();
        if let Some(word) = words.iter().find(|word| **word != "all" && !SCOPES.contains(word)) {
            return Err(Error::new(format_args!("Unrecognised scope element: {word}"))
                .with_help(format!("a scope is `all`, or some of: {}", SCOPES.join(", "))));
        }
        let letters: String =
            SCOPES.iter().filter(|it| words.contains(it)).map(|it| &it[..1]).collect();
        match (words.contains(&"all"), letters.is_empty()) {
            (true, true) => Ok("a".to_owned()),
            (false, false) => Ok(letters),
            (true, false) => bail!("Mixture of \"all\" and other scope elements in tag parameter."),
            (false, true) => bail!("No scope elements specified in tag parameter."),
        }
    }
}
