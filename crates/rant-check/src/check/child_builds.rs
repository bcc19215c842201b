//! Follows `<ant>` and `<subant>` into the buildfiles that they run.

use std::path::PathBuf;
use std::sync::Arc;

use rant_engine::{Context, Error, Node, Target, with_stack};

use super::{Check, Checker, Severity, fault};
use crate::preview::TopLevel;
use crate::tree;

/// A task that runs buildfiles.
pub(super) struct Call {
    node: Arc<Node>,
    /// The target in which it runs, which matters if it calls its own buildfile.
    target: Option<Arc<Target>>,
    /// Then it runs in whichever target uses the macro.
    is_in_macro: bool,
}

impl Checker<'_> {
    pub(super) fn note_call(&mut self, node: &Arc<Node>) {
        let is_in_macro = self.templates.iter().any(|it| tree::is_named(it, &["macrodef"]));
        let target = self.target.clone().filter(|_| !is_in_macro);
        self.calls.push(Call { node: Arc::clone(node), target, is_in_macro });
    }
}

impl Check<'_> {
    /// Loads each buildfile as its call would, with the properties that the call passes.
    /// Gives each call with the files that it has led to.
    pub(super) fn follow_calls(&mut self, caller: &Checker<'_>) -> Vec<(Arc<Node>, Vec<PathBuf>)> {
        caller.trial.project().add_listener(self.preview.clone());
        self.log.iter().for_each(|&log| caller.trial.project().add_listener(log.clone()));
        let mut followed = Vec::new();
        for call in &caller.calls {
            self.preview.finish();
            let in_target = call.target.as_ref().map(|it| caller.trial.targets().enter(it));
            let _ = in_target.as_ref().unwrap_or(&caller.trial).run_task(&call.node);
            let mut children = self.preview.take_children();
            let mut failure = TopLevel::take(&caller.trial).failures.into_iter().next();
            // A buildfile that is half loaded would seem to lack what it defines.
            if caller.trial.is_out_of_time() {
                (children, failure) = (Vec::new(), None);
            }
            self.judge_call(call, failure, !children.is_empty(), &caller.trial);
            let files = children.iter().filter_map(|it| it.project().file()).map(PathBuf::from);
            followed.push((Arc::clone(&call.node), files.collect()));
            for child in children {
                if child.project().file().is_some_and(|file| !self.checked.contains(file)) {
                    with_stack(|| self.add_project(&child, TopLevel::take(&child), Some(caller)));
                }
            }
        }
        followed
    }

    fn judge_call(
        &mut self,
        Call { node: call, is_in_macro, .. }: &Call,
        failure: Option<Error>,
        was_followed: bool,
        build: &Context,
    ) {
        let is_known = |text: &str| build.expand_test(text).is_ok_and(|it| tree::is_literal(&it));
        let mut attributes = tree::descendants(call).flat_map(|node| &node.attributes);
        let is_certain = attributes.all(|it| is_known(&it.value));
        match failure {
            // A fault with a place of its own is inside the file, so the file is there.
            Some(error)
                if is_certain
                    && (was_followed
                        || error
                            .location()
                            .is_some_and(|at| at.file() != call.location.file())) =>
            {
                self.report.add(Severity::Error, error.pointing_at(&call.location));
            }
            _ if was_followed => {}
            Some(error) if is_certain && !is_in_macro => {
                let message = format!("<{}> could not be followed: {}", call.name, error.message());
                let help = "it fails, unless the build makes that file first".to_owned();
                self.report.add(Severity::Note, fault(message, &call.location).with_help(help));
                self.report.unchecked.insert(call.name.to_string());
            }
            _ => _ = self.report.unchecked.insert(call.name.to_string()),
        }
    }
}
