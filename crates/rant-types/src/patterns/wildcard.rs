//! `*` and `?` within one name.

use globset::{GlobBuilder, GlobMatcher};

/// Text in which `*` stands for any characters and `?` for one. Letter case matters.
#[derive(Clone, Debug)]
pub struct Wildcard(Form);

/// Stars alone need no automaton, which takes longer to build than a small scan takes.
#[derive(Clone, Debug)]
enum Form {
    Literal(String),
    Stars { start: String, between: Vec<String>, end: String },
    Glob(Glob),
}

impl Wildcard {
    /// Reads `text`. Any text is a wildcard.
    pub fn new(text: &str) -> Self {
        let parts: Vec<&str> = text.split('*').collect();
        Self(match parts[..] {
            _ if text.contains('?') => Form::Glob(Glob::new(text)),
            [start, ref between @ .., end] => Form::Stars {
                start: start.into(),
                between: between.iter().map(ToString::to_string).collect(),
                end: end.into(),
            },
            _ => Form::Literal(text.into()),
        })
    }

    /// Whether all of `name` matches.
    pub fn matches(&self, name: &str) -> bool {
        match &self.0 {
            Form::Literal(literal) => name == literal,
            Form::Stars { start, between, end } => {
                let middle = name.strip_prefix(start).and_then(|rest| rest.strip_suffix(end));
                // The first place where a piece fits leaves the most room for the others.
                let skip_past = |rest, piece| Some(str::split_once(rest, piece)?.1);
                middle.and_then(|middle| between.iter().try_fold(middle, skip_past)).is_some()
            }
            Form::Glob(glob) => glob.matches(name),
        }
    }

    /// The one name that matches, if there is only one.
    pub(super) fn literal(&self) -> Option<&str> {
        if let Form::Literal(literal) = &self.0 { Some(literal) } else { None }
    }
}

/// A glob's `?` is one byte, and Ant's is one character. So `?` becomes "an ASCII character or
/// one of the wide ones that the pattern names", and a name's other wide characters become `?`,
/// which no pattern has as a literal.
#[derive(Clone, Debug)]
struct Glob {
    /// `None` if it is too large to compile, and so longer than any file's name.
    matcher: Option<GlobMatcher>,
    wide: Vec<char>,
}

impl Glob {
    fn new(text: &str) -> Self {
        let wide: Vec<char> = text.chars().filter(|c| !c.is_ascii()).collect();
        let any_wide: String = wide.iter().flat_map(|&c| [',', c]).collect();
        let (mut glob, mut after_star) = (String::new(), false);
        for character in text.chars() {
            match character {
                '*' if after_star => {}
                '*' => glob.push('*'),
                '?' => glob.extend(["{[\0-\x7f]", &any_wide, "}"]),
                literal => glob.extend(['\\', literal]),
            }
            after_star = character == '*';
        }
        let glob = GlobBuilder::new(&glob).backslash_escape(true).build();
        let fits = text.replace('*', "").len() <= MAX_GLOB_LENGTH;
        Self { matcher: glob.ok().filter(|_| fits).map(|glob| glob.compile_matcher()), wide }
    }

    fn matches(&self, name: &str) -> bool {
        let Some(matcher) = &self.matcher else { return false };
        if name.is_ascii() {
            return matcher.is_match(name);
        }
        let narrow = |c: char| if c.is_ascii() || self.wide.contains(&c) { c } else { '?' };
        matcher.is_match(name.chars().map(narrow).collect::<String>())
    }
}

/// globset panics on a glob that outgrows the regex engine's limit.
const MAX_GLOB_LENGTH: usize = 512;
