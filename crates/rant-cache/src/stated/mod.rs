//! Makes a job of a task whose element states its inputs and outputs.

mod element;
mod files;
mod java;

use std::env;
use std::path::{Path, PathBuf};

use rant_engine::{
    BoundTask, Configured, Context, Error, Job, JobOutput, Node, Result, Reusable, Stated, bail,
    with_stack,
};
use rant_fs::Fingerprint;
use rant_types::collections::Path as Entries;

use self::element::Elements;
use self::files::Files;
use crate::timings::without_test_times;

/// A task with [`Stated`] attributes.
pub(crate) struct StatedJob<'a> {
    pub(crate) task: &'a BoundTask,
    pub(crate) checkout: &'a Path,
}

/// Whether the user has asked for `task` to be cached, and it is of a kind that can be.
/// Attributes that can have no effect get a remark.
pub(crate) fn is_job(task: &BoundTask, build: &Context) -> bool {
    let element = task.element();
    let (node, definition) = (element.node(), element.definition());
    let is_job = Stated::is_meant_in(node) && definition.plays::<dyn Reusable>(build);
    if !is_job && let Some(fault) = fault_in_parts(element) {
        let at = fault.pointer().unwrap_or(&node.location);
        let file = Path::new(at.file());
        let file = file.strip_prefix(build.base_dir()).unwrap_or(file).display();
        build.remark(format_args!("{file}:{}: {}", at.line(), advised(&fault)));
    }
    is_job
}

/// The first attribute of rant's on `element` or its parts. The tasks that it holds are not among
/// those: they have a turn of their own.
fn fault_in_parts(element: &Configured) -> Option<Error> {
    let inside = || element.children().find_map(|child| with_stack(|| fault_in_parts(child)));
    Stated::faults_in(element.node(), false).next().or_else(inside)
}

/// The first attribute of rant's on a nested element or inside it.
fn fault_inside(node: &Node) -> Option<Error> {
    let inside = || node.children.iter().find_map(|child| with_stack(|| fault_inside(child)));
    Stated::faults_in(node, false).next().or_else(inside)
}

fn advised(fault: &Error) -> String {
    format!("{}; {}", fault.message(), fault.help().unwrap_or_default())
}

impl Job for StatedJob<'_> {
    fn describe(&self, inputs: &mut Fingerprint, build: &Context) -> Result<Vec<JobOutput>> {
        let element = self.task.element();
        let node = element.node();
        // A misspelt attribute would leave inputs out of the key.
        let nested = || node.children.iter().find_map(|child| fault_inside(child));
        if let Some(fault) = Stated::faults_in(node, true).next().or_else(nested) {
            bail!("{}", advised(&fault));
        }
        inputs.setting("the system", format_args!("{} {}", env::consts::OS, env::consts::ARCH));
        inputs.setting("the base directory", build.base_dir().display());
        inputs.setting("rant:key", build.expand(Stated::Key.value_in(node).unwrap_or_default())?);

        // The task may list its collections, so first make sure that doing so changes nothing.
        let mut elements = Elements::new(inputs, self.checkout);
        elements.add_task(element, build)?;
        let ids = expanded(Stated::InputsRef, node, build)?;
        let ids = ids.split([' ', ',']).filter(|id| !id.is_empty());
        let stated_sets = ids.map(|id| elements.add_stated(id, build));
        let stated_sets = stated_sets.collect::<Result<Vec<_>>>()?;
        let named = elements.into_named();

        let own = element.bind_role::<dyn Reusable>(build)?.describe(inputs, build)?;
        let own = own.into_iter().map(|output| output.path);
        let outputs = outermost(paths(Stated::Outputs, node, build)?.into_iter().chain(own));
        if let Some(output) = outputs.iter().find(|it| build.base_dir().starts_with(it)) {
            bail!("its output {} holds the whole project", output.display());
        }
        let mut files = Files::new(inputs, &outputs, build);
        files.add_stated(&paths(Stated::Inputs, node, build)?, &stated_sets)?;
        files.add_named(&named)?;
        let output = |path| {
            let mut output = JobOutput::new(path, "");
            (output.is_read, output.without_time) = (true, without_test_times);
            output
        };
        Ok(outputs.into_iter().map(output).collect())
    }

    fn run(&self, build: &Context) -> Result<bool> {
        self.task.run(build).map(|()| true)
    }
}

fn expanded(attribute: Stated, node: &Node, build: &Context) -> Result<String> {
    let text = build.expand(attribute.value_in(node).unwrap_or_default())?;
    if text.contains("${") {
        bail!("rant:{}=\"{text}\" names a property that is not set", attribute.name());
    }
    Ok(text.into_owned())
}

fn paths(attribute: Stated, node: &Node, build: &Context) -> Result<Vec<PathBuf>> {
    let text = expanded(attribute, node, build)?;
    Ok(Entries::split(&text).filter(|it| !it.is_empty()).map(|it| build.resolve(it)).collect())
}

/// The outputs that lie in no other, in order, but for devices such as `/dev/null`.
fn outermost(outputs: impl Iterator<Item = PathBuf>) -> Vec<PathBuf> {
    let mut outputs: Vec<_> =
        outputs.filter(|it| it.is_file() || it.is_dir() || !it.exists()).collect();
    outputs.sort();
    outputs.dedup_by(|inner, outer| inner.starts_with(outer));
    outputs
}
