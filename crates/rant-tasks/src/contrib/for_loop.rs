//! `<for>`: runs tasks once for each value.

use std::iter;
use std::sync::atomic::{AtomicUsize, Ordering};

use rant_engine::{Context, Effect, Effects, Element, Result, Task, bail};
use rant_types::collections::{Collection, DirSet, FileSet, Path, all_resources};

use super::iteration::{Items, distinct_files};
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
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().reads_inputs().with(Effect::RunsTasks)
    }

    fn run(&self, build: &Context) -> Result<()> {
        if self.thread_count == 0 {
            bail!("Illegal value for threadCount 0 it should be > 0");
        }
        if self.items.list.is_none() && self.resources.is_empty() && self.end.is_none() {
            bail!("You must have a list or path or sequence to iterate through");
        }
        let Some(body) = &self.sequential else {
            bail!("You must supply an embedded sequential to perform")
        };
        // A range may be huge, in a loop that a failure is meant to end.
        let numbers = self.range()?.map(|number| number.to_string());
        let values = self.items.listed().into_iter().chain(numbers).chain(self.names(build)?);

        let (iterations, failures) = (AtomicUsize::new(0), AtomicUsize::new(0));
        self.items.each(values, self.thread_count, build, |value| {
            build.unless_cancelled()?;
            iterations.fetch_add(1, Ordering::Relaxed);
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
        match (failures.into_inner(), iterations.into_inner()) {
            (0, _) => Ok(()),
            (failures, all) => bail!("Keepgoing execution: {failures} of {all} iterations failed."),
        }
    }
}

impl For {
    /// The files of the paths and sets, each once, and then what the other collections list.
    fn names(&self, build: &Context) -> Result<Vec<String>> {
        let is_path_like = |it: &Collection| {
            it.downcast::<Path>().is_some()
                || it.downcast::<FileSet>().is_some()
                || it.downcast::<DirSet>().is_some()
        };
        let (paths, others): (Vec<_>, Vec<_>) =
            self.resources.iter().cloned().partition(is_path_like);
        let mut names = distinct_files(paths.iter().map(|it| &**it), build)?;
        names.extend(
            all_resources(&others, build)?
                .iter()
                .filter(|it| !it.is_unmapped())
                .map(ToString::to_string),
        );
        Ok(names)
    }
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
