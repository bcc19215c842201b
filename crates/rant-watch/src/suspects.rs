//! Learns which inputs the build's own programs change.
//!
//! Nothing tells whether a program or the user changed a file while the program ran. So such a
//! change starts another build, which loses no save. Only a file that changes whenever the program
//! runs is taken for its output, which ends the loop.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

/// In how many runs in a row a file must change, if it once stayed as it was.
const STREAK: usize = 8;

#[derive(Default)]
pub(crate) struct Suspects(HashMap<String, History>);

/// What happened while one task ran.
#[derive(Default)]
struct History {
    runs: usize,
    /// In how many of the latest runs a file of each [`family`] changed.
    streaks: HashMap<String, usize>,
}

/// What a change during a program is taken for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Verdict {
    Save,
    /// An output, from this build on.
    NewOutput,
    Output,
}

impl Suspects {
    /// Notes that `changed` are the inputs that changed while `task` ran, and judges each.
    pub(crate) fn judge(&mut self, task: &str, changed: &[PathBuf]) -> Vec<Verdict> {
        let history = self.0.entry(task.to_owned()).or_default();
        let families: Vec<_> = changed.iter().map(|it| family(it)).collect();
        let streak = |it: &String| history.streaks.get(it).map_or(1, |streak| streak + 1);
        history.streaks = families.iter().map(|it| (it.clone(), streak(it))).collect();
        history.runs += 1;
        let verdict = |family: &String| {
            let streak = history.streaks[family];
            match streak.cmp(&if streak == history.runs { 2 } else { STREAK }) {
                std::cmp::Ordering::Less => Verdict::Save,
                std::cmp::Ordering::Equal => Verdict::NewOutput,
                std::cmp::Ordering::Greater => Verdict::Output,
            }
        };
        families.iter().map(verdict).collect()
    }
}

/// The name without its digits, so that a report with the time in its name is known again.
fn family(path: &Path) -> String {
    path.to_string_lossy().replace(|it: char| it.is_ascii_digit(), "")
}

#[cfg(test)]
mod tests {
    use super::Verdict::*;
    use super::*;

    /// The verdicts for a task in whose runs these files change. An empty name stands for none.
    fn verdicts(runs: &[&str]) -> Vec<Verdict> {
        let mut suspects = Suspects::default();
        let changed = |name: &str| Vec::from_iter((!name.is_empty()).then(|| name.into()));
        runs.iter().flat_map(|name| suspects.judge("task", &changed(name))).collect()
    }

    #[test]
    fn a_file_that_changes_in_every_run_is_an_output() {
        assert_eq!(verdicts(&["log-9", "log-10", "log-11"]), [Save, NewOutput, Output]);
    }

    #[test]
    fn a_file_that_once_stayed_needs_a_long_streak() {
        let runs = [&[""][..], &["a"; STREAK]].concat();
        assert_eq!(verdicts(&runs), [&[Save; STREAK - 1][..], &[NewOutput]].concat());
        assert_eq!(verdicts(&["a", "a", "", "a"]), [Save, NewOutput, Save]);
    }
}
