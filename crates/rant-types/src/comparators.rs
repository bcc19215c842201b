//! Comparators, which put resources in order, and the `when` of a comparison.

use std::cmp::Ordering;
use std::io::{self, BufRead, BufReader};
use std::sync::Arc;

use rant_engine::{At, Choice, Context, Element, Registry, Result, bail, paths, role, with_stack};

use crate::charset::Charset;
use crate::resource::{Reader, Resource, java_compare};
use crate::text::split_line_ending;

/// An element that orders resources.
pub trait Comparator: Send + Sync {
    /// Where `a` stands in relation to `b`.
    fn compare(&self, a: &Resource, b: &Resource, build: &Context) -> Result<Ordering>;
}

role!(Comparator, "resource comparator");

/// What a comparison must give.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Comparison {
    /// `=`
    #[element(alias = "eq")]
    Equal,
    /// `>`
    #[element(alias = "gt", alias = "more")]
    Greater,
    /// `<`
    #[element(alias = "lt")]
    Less,
    /// `≠`
    Ne,
    /// `≥`
    Ge,
    /// `≤`
    Le,
}

impl Comparison {
    /// Whether `ordering` is what is asked for.
    pub fn holds(self, ordering: Ordering) -> bool {
        match self {
            Self::Equal => ordering.is_eq(),
            Self::Greater => ordering.is_gt(),
            Self::Less => ordering.is_lt(),
            Self::Ne => ordering.is_ne(),
            Self::Ge => ordering.is_ge(),
            Self::Le => ordering.is_le(),
        }
    }
}

/// The verdict of the first comparator that sees a difference. With none, resources are in the
/// order of what they display as.
pub(crate) fn compare(
    comparators: &[Arc<dyn Comparator>],
    a: &Resource,
    b: &Resource,
    build: &Context,
) -> Result<Ordering> {
    if comparators.is_empty() {
        return Ok(match (a.file(), b.file()) {
            (Some(a), Some(b)) => java_compare(&paths::to_text(a), &paths::to_text(b)),
            _ => java_compare(&a.to_string(), &b.to_string()),
        });
    }
    let mut verdicts = comparators.iter().map(|it| it.compare(a, b, build));
    verdicts.find(|it| !matches!(it, Ok(Ordering::Equal))).unwrap_or(Ok(Ordering::Equal))
}

macro_rules! comparators {
    ($($(#[$doc:meta])* $name:ident: |$a:ident, $b:ident| $ordering:expr;)*) => {$(
        $(#[$doc])*
        #[derive(Element)]
        struct $name {}

        impl Comparator for $name {
            fn compare(&self, $a: &Resource, $b: &Resource, _: &Context) -> Result<Ordering> {
                Ok($ordering)
            }
        }
    )*};
}

comparators! {
    /// Orders by name.
    ByName: |a, b| java_compare(&a.native_name(), &b.native_name());
    /// Puts what is missing before what exists.
    ByExistence: |a, b| a.exists().cmp(&b.exists());
    /// Puts the older before the newer.
    ByDate: |a, b| a.modified_millis().cmp(&b.modified_millis());
    /// Puts files before directories.
    ByType: |a, b| a.is_dir().cmp(&b.is_dir());
    /// Puts the smaller before the larger.
    BySize: |a, b| a.known_size().cmp(&b.known_size());
}

/// Orders by content.
#[derive(Element)]
struct ByContent {
    /// Whether to compare bytes. If not, lines are compared, whatever their endings.
    #[element(default = "true", beside_refid = Unused)]
    binary: bool,
}

impl Comparator for ByContent {
    fn compare(&self, a: &Resource, b: &Resource, build: &Context) -> Result<Ordering> {
        let has_content = |it: &Resource| it.stat().is_some_and(|stat| !stat.is_dir);
        if !has_content(a) || !has_content(b) {
            return Ok((a.exists(), has_content(a)).cmp(&(b.exists(), has_content(b))));
        }
        let compare = if self.binary { compare_bytes } else { compare_lines };
        compare(a.open(build)?, b.open(build)?).at(format!("{a} or {b}"))
    }
}

pub(crate) fn compare_bytes(a: Reader, b: Reader) -> io::Result<Ordering> {
    let (mut a, mut b) = (BufReader::new(a), BufReader::new(b));
    loop {
        let (left, right) = (a.fill_buf()?, b.fill_buf()?);
        let shared = left.len().min(right.len());
        if shared == 0 || left[..shared] != right[..shared] {
            return Ok(left.cmp(right));
        }
        a.consume(shared);
        b.consume(shared);
    }
}

pub(crate) fn compare_lines(a: Reader, b: Reader) -> io::Result<Ordering> {
    let [mut a, mut b] = [a, b].map(|it| Charset::default().decoding(it).lines_with_any_ending());
    loop {
        let ordering = match (a.next().transpose()?, b.next().transpose()?) {
            (Some(a), Some(b)) => java_compare(split_line_ending(&a).0, split_line_ending(&b).0),
            (a, b) => return Ok(a.is_some().cmp(&b.is_some())),
        };
        if ordering.is_ne() {
            return Ok(ordering);
        }
    }
}

/// Turns an order around.
#[derive(Element)]
#[element(validate = Self::validate)]
struct Reverse {
    /// The order to turn around; the natural one if absent.
    #[element(nested)]
    comparators: Vec<Arc<dyn Comparator>>,
}

impl Reverse {
    fn validate(&self) -> Result<()> {
        if self.comparators.len() > 1 {
            bail!("You must not nest more than one ResourceComparator for reversal.");
        }
        Ok(())
    }
}

impl Comparator for Reverse {
    fn compare(&self, a: &Resource, b: &Resource, build: &Context) -> Result<Ordering> {
        with_stack(|| compare(&self.comparators, a, b, build)).map(Ordering::reverse)
    }
}

pub(crate) fn register(registry: &mut Registry) {
    registry.component::<ByContent>("content").plays::<dyn Comparator>();
    registry.component::<ByDate>("date").plays::<dyn Comparator>();
    registry.component::<ByExistence>("exists").plays::<dyn Comparator>();
    registry.component::<ByName>("name").plays::<dyn Comparator>();
    registry.component::<Reverse>("reverse").plays::<dyn Comparator>();
    registry.component::<BySize>("size").plays::<dyn Comparator>();
    registry.component::<ByType>("type").plays::<dyn Comparator>();
}
