//! `any`, `all` and `retain` with a test that may fail, and may nest as deep as a buildfile does.

use rant_engine::{Result, with_stack};

/// Whether any item passes. Those after it are not tested.
pub(crate) fn try_any<T>(items: &[T], test: impl Fn(&T) -> Result<bool>) -> Result<bool> {
    for item in items {
        if with_stack(|| test(item))? {
            return Ok(true);
        }
    }
    Ok(false)
}

/// Whether all items pass. Those after the first that does not are not tested.
pub(crate) fn try_all<T>(items: &[T], test: impl Fn(&T) -> Result<bool>) -> Result<bool> {
    Ok(!try_any(items, |item| Ok(!test(item)?))?)
}

/// Keeps the items that pass.
pub(crate) fn try_retain<T>(
    items: &mut Vec<T>,
    test: impl FnMut(&T) -> Result<bool>,
) -> Result<()> {
    let mut verdicts = items.iter().map(test).collect::<Result<Vec<_>>>()?.into_iter();
    items.retain(|_| verdicts.next() == Some(true));
    Ok(())
}
