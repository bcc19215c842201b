//! Matches paths against patterns one segment at a time, so that a walk can share the work.

use std::borrow::Cow;

use super::Wildcard;

/// One or more patterns such as `src/**/*.java`. A path matches if it matches any of them.
#[derive(Clone, Debug)]
pub struct Pattern {
    /// The segments of all the patterns, one pattern after the other.
    steps: Vec<Step>,
    start: Progress,
    case_sensitive: bool,
}

#[derive(Clone, Debug)]
struct Step {
    /// `None` is `**`.
    name: Option<Wildcard>,
    is_last: bool,
    /// Whether the pattern may end here: nothing but `**` follows.
    may_end: bool,
}

/// How far the patterns have come along a directory's path: the steps that may take the next name.
#[derive(Clone, Debug, Default)]
pub(crate) struct Progress(Vec<usize>);

impl Progress {
    /// Whether nothing below the directory can match.
    pub(crate) fn is_dead(&self) -> bool {
        self.0.is_empty()
    }
}

impl Pattern {
    /// Reads one pattern. Both `/` and `\` separate, and one at the end means `/**`.
    pub fn new(pattern: &str, case_sensitive: bool) -> Self {
        Self::any_of([pattern], case_sensitive)
    }

    /// Reads several patterns.
    pub fn any_of(patterns: impl IntoIterator<Item: AsRef<str>>, case_sensitive: bool) -> Self {
        let mut all = Self { steps: Vec::new(), start: Progress::default(), case_sensitive };
        let mut start = Progress::default();
        for pattern in patterns {
            let first = all.steps.len();
            all.add(pattern.as_ref());
            if all.steps.len() > first {
                all.reach(first, &mut start);
            }
        }
        Self { start, ..all }
    }

    /// Reads patterns for the entries of an archive, where a doubled separator counts as one.
    pub fn for_entries(
        patterns: impl IntoIterator<Item: AsRef<str>>,
        case_sensitive: bool,
    ) -> Self {
        let tidy = |pattern: &str| {
            let mut characters: Vec<_> = pattern.replace('\\', "/").chars().collect();
            characters.dedup_by(|a, b| (*a, *b) == ('/', '/'));
            String::from_iter(characters)
        };
        Self::any_of(patterns.into_iter().map(|it| tidy(it.as_ref())), case_sensitive)
    }

    fn add(&mut self, pattern: &str) {
        let mut pattern = self.fold(pattern).replace('\\', "/");
        if pattern.ends_with('/') {
            pattern.push_str("**");
        }
        // Ant compares a pattern without wildcards as text, and no path has `//` in it.
        if pattern.contains("//") && !pattern.contains(['*', '?']) {
            return;
        }
        let mut parts: Vec<&str> = segments(&pattern).collect();
        parts.dedup_by(|a, b| (*a, *b) == ("**", "**"));
        let last_name = parts.iter().rposition(|&part| part != "**").unwrap_or(0);
        self.steps.extend(parts.iter().enumerate().map(|(index, &part)| Step {
            name: (part != "**").then(|| Wildcard::new(part)),
            is_last: index + 1 == parts.len(),
            may_end: index >= last_name,
        }));
    }

    /// Whether `path`, with `/` between its parts, matches.
    pub fn matches(&self, path: &str) -> bool {
        let mut parts = segments(path);
        let Some(last) = parts.next_back() else { return self.covers(&self.start) };
        let progress = parts.fold(self.start.clone(), |progress, it| self.enter(&progress, it));
        self.accepts(&progress, last)
    }

    /// Whether the name of an archive's entry matches. There `\` separates too.
    pub fn matches_entry(&self, name: &str) -> bool {
        if name.contains('\\') {
            self.matches(&name.replace('\\', "/"))
        } else {
            self.matches(name)
        }
    }

    pub(crate) fn start(&self) -> &Progress {
        &self.start
    }

    /// The progress inside the directory `name`.
    pub(crate) fn enter(&self, progress: &Progress, name: &str) -> Progress {
        let (name, mut next) = (self.fold(name), Progress(Vec::with_capacity(progress.0.len())));
        for &index in &progress.0 {
            let step = &self.steps[index];
            match &step.name {
                None => self.reach(index, &mut next),
                Some(it) if !step.is_last && it.matches(&name) => self.reach(index + 1, &mut next),
                Some(_) => {}
            }
        }
        next
    }

    /// Adds a step and, as `**` may match nothing, those after it. Steps arrive in rising order.
    fn reach(&self, first: usize, progress: &mut Progress) {
        for (index, step) in self.steps.iter().enumerate().skip(first) {
            if progress.0.last().is_none_or(|&last| last < index) {
                progress.0.push(index);
            }
            if step.name.is_some() || step.is_last {
                break;
            }
        }
    }

    /// Whether the entry `name` of the directory matches.
    pub(crate) fn accepts(&self, progress: &Progress, name: &str) -> bool {
        let name = self.fold(name);
        self.live(progress)
            .any(|step| step.may_end && step.name.as_ref().is_none_or(|it| it.matches(&name)))
    }

    /// Whether the directory and everything below it matches.
    pub(crate) fn covers(&self, progress: &Progress) -> bool {
        self.live(progress).any(|step| step.may_end && step.name.is_none())
    }

    /// The only entries of the directory that can matter, if the patterns spell them all out, each
    /// with whether a pattern ends there.
    pub(crate) fn spelled_out(&self, progress: &Progress) -> Option<Vec<(&str, bool)>> {
        let literal = |index: &usize| {
            let step = &self.steps[*index];
            Some((step.name.as_ref()?.literal().filter(|_| self.case_sensitive)?, step.is_last))
        };
        let mut names: Vec<_> = progress.0.iter().map(literal).collect::<Option<_>>()?;
        names.sort_unstable_by_key(|&(name, is_last)| (name, !is_last));
        names.dedup_by_key(|(name, _)| *name);
        names.retain(|(name, _)| !["/", ".", ".."].contains(name));
        Some(names)
    }

    fn live(&self, progress: &Progress) -> impl Iterator<Item = &Step> {
        progress.0.iter().map(|&index| &self.steps[index])
    }

    fn fold<'a>(&self, text: &'a str) -> Cow<'a, str> {
        if self.case_sensitive { text.into() } else { text.chars().map(upper_case).collect() }
    }
}

/// One character for one, whatever stands beside it, so that `?` and `*` see the same name.
fn upper_case(character: char) -> char {
    let mut upper = character.to_uppercase();
    upper.next().filter(|_| upper.len() == 0).unwrap_or(character)
}

/// The parts of a path. The root of an absolute one is a part too.
fn segments(path: &str) -> impl DoubleEndedIterator<Item = &str> {
    let root = path.starts_with('/').then_some("/");
    root.into_iter().chain(path.split('/').filter(|part| !part.is_empty()))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    /// Tries every way: `star` takes any number of items, and `one` says what else takes one.
    fn naive<T>(pattern: &[T], text: &[T], star: fn(&T) -> bool, one: fn(&T, &T) -> bool) -> bool {
        match pattern.split_first() {
            None => text.is_empty(),
            Some((first, rest)) if star(first) => {
                (0..=text.len()).any(|taken| naive(rest, &text[taken..], star, one))
            }
            Some((first, rest)) => {
                !text.is_empty() && one(first, &text[0]) && naive(rest, &text[1..], star, one)
            }
        }
    }

    fn naive_path(pattern: &[String], path: &[String]) -> bool {
        naive(
            pattern,
            path,
            |part| part == "**",
            |part, name| {
                let [part, name] = [part, name].map(|it| it.chars().collect::<Vec<_>>());
                naive(&part, &name, |&c| c == '*', |&a, &b| a == '?' || a == b)
            },
        )
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            cases: 300,
            rng_seed: RngSeed::Fixed(1),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn agrees_with_a_naive_matcher(
            patterns in prop::collection::vec(
                prop::collection::vec(r"\*\*|\*|[ab]|[aé{\[*?]{1,4}", 1..4), 1..3),
            paths in prop::collection::vec(
                prop::collection::vec(r"[ab]|[aéü{\[\n]{1,3}", 0..4), 40),
        ) {
            let pattern = Pattern::any_of(patterns.iter().map(|parts| parts.join("/")), true);
            for path in paths {
                let expected = patterns.iter().any(|parts| naive_path(parts, &path));
                prop_assert_eq!(pattern.matches(&path.join("/")), expected, "{:?}", path);
            }
        }
    }

    #[test]
    fn a_pattern_may_be_long() {
        let name = "ab".repeat(5_000);
        assert!(Pattern::new(&"ab*".repeat(5_000), true).matches(&name));
        assert!(!Pattern::new(&"ab*".repeat(5_001), true).matches(&name));
        assert!(Pattern::new(&"a?***".repeat(256), true).matches(&name));
        let wide: String = ('à'..).take(128).collect();
        assert!(Pattern::new(&(wide.clone() + &"?*".repeat(256)), true).matches(&(wide + &name)));
        assert!(Pattern::new(&"**/".repeat(200_000), true).matches("a/b/c"));
    }

    #[test]
    fn no_literal_matches_a_wide_character() {
        for literal in ('\0'..='\x7f').filter(|it| !"*?".contains(*it)) {
            assert!(!Wildcard::new(&format!("?{literal}")).matches("aé"), "{literal:?}");
        }
    }

    #[test]
    fn separators_roots_and_letter_case() {
        assert!(Pattern::new(r"src\main\", true).matches("src/main/a/b"));
        assert!(Pattern::new("**/É*.TXT", false).matches("/a/été.txt"));
        assert!(Pattern::new("*Σ", false).matches("ΑΣ") && Pattern::new("?", false).matches("İ"));
        assert!(!Pattern::new("/a/*", true).matches("a/b"));
        assert!(!Pattern::new("a/*", true).matches("/a/b"));
    }
}
