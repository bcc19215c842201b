//! `<for>`: runs tasks once for each value.

use std::iter;
use std::sync::atomic::{AtomicUsize, Ordering};

use rant_engine::{Context, Element, Result, Task, bail};
use rant_types::collections::{Collection, all_resources};

use super::iteration::Items;
use crate::logic::Sequential;

/// Runs tasks once for each value of a list, a range or a collection, which they use as `@{param}`.
#[derive(Element)]
pub(super) struct For {
    #[element(flatten)]
    items: Items,
    /// The first number of a range.
    #[element(default = 0)]
    begin: i32,
    /// The last number of the range.
    end: Option<i32>,
    /// The distance between its numbers.
    #[element(default = 1)]
    step: i32,
    /// Whether to go on after an iteration fails, and fail at the end.
    keep_going: bool,
    /// How many iterations run at once when `parallel`.
    #[element(default = 5)]
    thread_count: usize,
    /// The tasks.
    #[element(child)]
    sequential: Option<Sequential>,
    /// Resources to go through.
    #[element(nested)]
    resources: Vec<Collection>,
}

impl Task for For {
    fn run(&self, build: &Context) -> Result<()> {
        if self.items.list.is_none() && self.resources.is_empty() && self.end.is_none() {
            bail!("You must have a list or path or sequence to iterate through");
        }
        let Some(body) = &self.sequential else {
            bail!("You must supply an embedded sequential to perform")
        };
        let mut values = self.items.listed();
        values.extend(self.range()?.map(|number| number.to_string()));
        values.extend(all_resources(&self.resources, build)?.iter().map(ToString::to_string));

        let failures = AtomicUsize::new(0);
        self.items.each(&values, self.thread_count, |value| {
            let tasks = body.tasks.substituted(&self.items.param, value)?;
            match tasks.run(&build.deeper()?.scoped()).map_err(|error| build.as_caller(error)) {
                Err(error) if self.keep_going => {
                    build.error(format_args!("{value}: {}", error.caught_message()));
                    failures.fetch_add(1, Ordering::Relaxed);
                    Ok(())
                }
                outcome => outcome,
            }
        })?;
        match failures.into_inner() {
            0 => Ok(()),
            failures => {
                bail!("Keepgoing execution: {failures} of {} iterations failed.", values.len())
            }
        }
    }
}

impl For {
    fn range(&self) -> Result<impl Iterator<Item = i32>> {
        let Self { begin, step, .. } = *self;
        match self.end {
            Some(_) if step == 0 => bail!("step cannot be 0"),
            Some(end) if end > begin && step < 0 => bail!("end > begin, step needs to be > 0"),
            Some(end) if end <= begin && step > 0 => bail!("end <= begin, step needs to be < 0"),
            _ => {}
        }
        let is_inside = move |&it: &i32| {
            self.end.is_some_and(|end| if step > 0 { it <= end } else { it >= end })
        };
        Ok(iter::successors(Some(begin), move |it| it.checked_add(step)).take_while(is_inside))
    }
}
