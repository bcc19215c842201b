//! `<sort>`: a collection in another order.

use std::cmp::Ordering;
use std::sync::Arc;

use rant_engine::{Context, Element, Result};

use super::ResourceCollection;
use super::operands::Operands;
use crate::comparators::{Comparator, compare};
use crate::resource::Resource;

/// A collection in another order. Resources that compare as equal stay as they were.
#[derive(Element)]
pub(super) struct Sort {
    #[element(flatten)]
    operand: Operands,
    /// The order, weightiest first. Without any, files are sorted by path and texts by value.
    #[element(nested)]
    comparators: Vec<Arc<dyn Comparator>>,
}

impl ResourceCollection for Sort {
    fn resources(&self, build: &Context) -> Result<Vec<Resource>> {
        self.operand.changed("sort", build, |all| {
            merge_sort(all, &|a, b| compare(&self.comparators, a, b, build))
        })
    }
}

/// The standard sort cannot stop at an error, and may panic if a file changes under it.
fn merge_sort<T>(mut left: Vec<T>, order: &impl Fn(&T, &T) -> Result<Ordering>) -> Result<Vec<T>> {
    if left.len() < 2 {
        return Ok(left);
    }
    let mut sorted = Vec::with_capacity(left.len());
    let mut right = merge_sort(left.split_off(left.len() / 2), order)?.into_iter().peekable();
    for item in merge_sort(left, order)? {
        while let Some(next) = right.peek()
            && order(next, &item)?.is_lt()
        {
            sorted.extend(right.next());
        }
        sorted.push(item);
    }
    sorted.extend(right);
    Ok(sorted)
}
