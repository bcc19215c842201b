//! `*` and `?` within one name.

/// Text in which `*` stands for any characters and `?` for one. Letter case matters.
#[derive(Clone, Debug)]
pub struct Wildcard {
    /// What stands before the first `*`, or all of a text that has none.
    start: Piece,
    between_stars: Vec<Piece>,
    /// What stands after the last `*`, if there is one.
    end: Option<Piece>,
}

impl Wildcard {
    /// Reads `text`. Any text is a wildcard.
    pub fn new(text: &str) -> Self {
        let mut pieces = text.split('*');
        let start = Piece::new(pieces.next().unwrap_or_default());
        let end = pieces.next_back().map(Piece::new);
        let between_stars = pieces.filter(|it| !it.is_empty()).map(Piece::new).collect();
        Self { start, between_stars, end }
    }

    /// Whether all of `name` matches.
    pub fn matches(&self, name: &str) -> bool {
        let Some(rest) = self.start.strip_from_start(name) else { return false };
        let Some(end) = &self.end else { return rest.is_empty() };
        // The first place where a piece fits leaves the most room for the others.
        end.strip_from_end(rest)
            .and_then(|rest| {
                self.between_stars.iter().try_fold(rest, |rest, it| it.skip_past(rest))
            })
            .is_some()
    }

    /// The one name that matches, if there is only one.
    pub(super) fn literal(&self) -> Option<&str> {
        (self.end.is_none() && self.start.is_plain).then_some(&self.start.text)
    }
}

/// Text without a `*`.
#[derive(Clone, Debug)]
struct Piece {
    text: String,
    /// Whether it has no `?` either.
    is_plain: bool,
}

impl Piece {
    fn new(text: &str) -> Self {
        Self { text: text.to_owned(), is_plain: !text.contains('?') }
    }

    fn strip_from_start<'a>(&self, name: &'a str) -> Option<&'a str> {
        if self.is_plain {
            return name.strip_prefix(&self.text);
        }
        let mut rest = name.chars();
        self.text.chars().all(|wanted| fits(wanted, rest.next())).then_some(rest.as_str())
    }

    fn strip_from_end<'a>(&self, name: &'a str) -> Option<&'a str> {
        if self.is_plain {
            return name.strip_suffix(&self.text);
        }
        let mut rest = name.chars();
        self.text
            .chars()
            .rev()
            .all(|wanted| fits(wanted, rest.next_back()))
            .then_some(rest.as_str())
    }

    /// What follows the first match in `name`.
    fn skip_past<'a>(&self, name: &'a str) -> Option<&'a str> {
        if self.is_plain {
            return name.split_once(&self.text).map(|(_, after)| after);
        }
        name.char_indices().find_map(|(start, _)| self.strip_from_start(&name[start..]))
    }
}

fn fits(wanted: char, found: Option<char>) -> bool {
    found.is_some_and(|found| wanted == '?' || wanted == found)
}
