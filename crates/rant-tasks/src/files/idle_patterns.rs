//! The patterns that Ant lets `<checksum>` and `<dependset>` have, and applies to nothing.

use rant_engine::{Context, Element};
use rant_types::patterns::PatternSet;

#[derive(Element)]
pub(super) struct IdlePatterns {
    /// Has no effect, as in Ant.
    includes: Option<String>,
    /// Has no effect, as in Ant.
    excludes: Option<String>,
    /// Has no effect, as in Ant.
    default_excludes: Option<bool>,
    /// Has no effect, as in Ant.
    #[element(child)]
    include: Vec<IdlePattern>,
    /// Has no effect, as in Ant.
    #[element(child)]
    exclude: Vec<IdlePattern>,
    /// Has no effect, as in Ant.
    #[element(child)]
    pattern_set: Vec<PatternSet>,
}

/// A pattern that has no effect.
#[derive(Element)]
struct IdlePattern {
    /// The pattern.
    #[element(name = "name")]
    _name: Option<String>,
}

impl IdlePatterns {
    pub(super) fn remark_if_given(&self, build: &Context) {
        let has_attribute =
            self.includes.is_some() || self.excludes.is_some() || self.default_excludes.is_some();
        if has_attribute || self.include.len() + self.exclude.len() + self.pattern_set.len() > 0 {
            let task = build.task_name().unwrap_or_default();
            build.remark(format_args!(
                "as in Ant, the patterns of <{task}> itself have no effect; put them in a file set"
            ));
        }
    }
}
