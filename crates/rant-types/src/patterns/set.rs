//! `<patternset>`: patterns to include and to exclude.

use std::path::{Path, PathBuf};

use rant_engine::{At, Context, Element, Error, Gate, Nested, Printable, Result, bail};

use crate::charset::Charset;
use crate::text::split_lines;

/// Patterns of files to include and to exclude.
#[derive(Element, Clone, Debug, Default)]
#[element(unresolved = Self::broken)]
pub struct PatternSet {
    /// Patterns to include, with commas or spaces between them. Without any, all is included.
    includes: Option<String>,
    /// Patterns to exclude, with commas or spaces between them.
    excludes: Option<String>,
    /// A file with a pattern to include on each line.
    includes_file: Option<PathBuf>,
    /// A file with a pattern to exclude on each line.
    excludes_file: Option<PathBuf>,
    /// More patterns.
    #[element(nested)]
    parts: Vec<Part>,
    #[element(skip)]
    unresolved: Option<Error>,
}

#[derive(Nested, Clone, Debug)]
enum Part {
    /// One pattern to include.
    Include(Entry),
    /// One pattern to exclude.
    Exclude(Entry),
    /// A file with a pattern to include on each line.
    IncludesFile(ListFile),
    /// A file with a pattern to exclude on each line.
    ExcludesFile(ListFile),
    /// Another set, whose patterns are added.
    PatternSet(PatternSet),
    /// Another set, whose includes are added as excludes and whose excludes as includes.
    Invert(PatternSet),
}

/// One pattern.
#[derive(Element, Clone, Debug)]
struct Entry {
    /// The pattern.
    name: Option<String>,
    #[element(flatten)]
    gate: Gate,
}

/// A file with a pattern on each line.
#[derive(Element, Clone, Debug)]
struct ListFile {
    /// The file.
    name: Option<PathBuf>,
    /// Its encoding.
    encoding: Option<Charset>,
    #[element(flatten)]
    gate: Gate,
}

/// What a [`PatternSet`] comes to once its conditions are tested and its files are read.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Patterns {
    /// `None` includes everything. An empty list, left by conditions that failed, includes nothing.
    pub includes: Option<Vec<String>>,
    /// `None` and an empty list both exclude nothing.
    pub excludes: Option<Vec<String>>,
}

impl PatternSet {
    fn broken(error: Error) -> Self {
        Self { unresolved: Some(error), ..Self::default() }
    }

    /// Adds a pattern to include.
    pub fn include(&mut self, pattern: &str) {
        self.parts.push(Part::Include(Entry { name: Some(pattern.into()), gate: Gate::default() }));
    }

    /// Adds a pattern to exclude.
    pub fn exclude(&mut self, pattern: &str) {
        self.parts.push(Part::Exclude(Entry { name: Some(pattern.into()), gate: Gate::default() }));
    }

    /// Adds the patterns of another set.
    pub fn append(&mut self, other: Self) {
        self.parts.push(Part::PatternSet(other));
    }

    /// Whether it has no attribute and no nested element.
    pub fn is_empty(&self) -> bool {
        let lists = [&self.includes, &self.excludes];
        lists.iter().all(|list| list.as_deref().is_none_or(str::is_empty))
            && self.includes_file.is_none()
            && self.excludes_file.is_none()
            && self.parts.is_empty()
            && self.unresolved.is_none()
    }

    /// The patterns as they are now.
    pub fn patterns(&self, build: &Context) -> Result<Patterns> {
        if let Some(error) = &self.unresolved {
            return Err(error.clone());
        }
        let (mut includes, mut excludes) = (None, None);
        for (list, text) in [(&mut includes, &self.includes), (&mut excludes, &self.excludes)] {
            let words = text.iter().flat_map(|text| text.split([',', ' ']));
            extend(list, words.filter(|word| !word.is_empty()).map(String::from));
        }
        extend(&mut includes, read(self.includes_file.as_deref(), None, "Includesfile", build)?);
        extend(&mut excludes, read(self.excludes_file.as_deref(), None, "Excludesfile", build)?);
        for part in &self.parts {
            match part {
                Part::Include(entry) => entry.add_to(&mut includes, build)?,
                Part::Exclude(entry) => entry.add_to(&mut excludes, build)?,
                Part::IncludesFile(file) => {
                    extend(&mut includes, file.read("Includesfile", build)?)
                }
                Part::ExcludesFile(file) => {
                    extend(&mut excludes, file.read("Excludesfile", build)?)
                }
                Part::PatternSet(set) | Part::Invert(set) => {
                    let mut inner = rant_engine::with_stack(|| set.patterns(build))?;
                    if matches!(part, Part::Invert(_)) {
                        std::mem::swap(&mut inner.includes, &mut inner.excludes);
                    }
                    extend(&mut includes, inner.includes.into_iter().flatten());
                    extend(&mut excludes, inner.excludes.into_iter().flatten());
                }
            }
        }
        Ok(Patterns { includes, excludes })
    }
}

impl Entry {
    fn add_to(&self, list: &mut Option<Vec<String>>, build: &Context) -> Result<()> {
        let list = list.get_or_insert_default();
        if self.gate.is_open(build)? {
            list.extend(self.name.clone().filter(|name| !name.is_empty()));
        }
        Ok(())
    }
}

impl ListFile {
    fn read(&self, role: &str, build: &Context) -> Result<Vec<String>> {
        let is_open = self.gate.is_open(build)?;
        read(self.name.as_deref().filter(|_| is_open), self.encoding, role, build)
    }
}

fn read(
    file: Option<&Path>,
    charset: Option<Charset>,
    role: &str,
    build: &Context,
) -> Result<Vec<String>> {
    let Some(file) = file else { return Ok(Vec::new()) };
    if !file.exists() {
        bail!("{role} {} not found.", file.display());
    }
    let text = charset.unwrap_or_default().read_saved(
        &build.files().read(file).at(file)?,
        file.display(),
        build,
    );
    let ends_in_blank = |line: &str| line.ends_with([' ', '\t']) && !line.trim_ascii().is_empty();
    if let Some(index) = split_lines(&text).position(ends_in_blank) {
        build.remark(format_args!(
            "{}:{}: the blank at the end of this line is part of the pattern, as in Ant",
            file.display(),
            index + 1
        ));
    }
    let lines = split_lines(&text).filter(|line| !line.is_empty());
    lines.map(|line| Ok(build.expand(line)?.into_owned())).collect()
}

/// Leaves `list` as `None` if there is nothing to add.
fn extend(list: &mut Option<Vec<String>>, patterns: impl IntoIterator<Item = String>) {
    for pattern in patterns {
        list.get_or_insert_default().push(pattern);
    }
}

impl Printable for PatternSet {
    fn to_text(&self, build: &Context) -> Result<String> {
        let Patterns { includes, excludes } = self.patterns(build)?;
        let [includes, excludes] = [includes, excludes].map(|it| it.unwrap_or_default().join(", "));
        Ok(format!("patternSet{{ includes: [{includes}] excludes: [{excludes}] }}"))
    }
}
