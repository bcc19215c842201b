//! What Java does with a project's targets. It mirrors `Targets.java` and `RemoteTarget.java`.

use std::sync::Arc;

use rant_engine::{Context, Error, Event, Node, Result, Target, Task};
use rant_xml::Name;

use super::{Wire, call, failure, tree, wire};

/// A task that Java code has made, or the tasks of such a target, by its handle.
struct JavaWork(usize);

impl Task for JavaWork {
    fn run(&self, build: &Context) -> Result<()> {
        call("perform", wire![self.0], build).map(drop)
    }
}

pub(super) fn describe(name: &str, build: &Context) -> Option<Wire> {
    let targets = build.project().targets();
    let target = targets.get(name)?;
    let (place, depends) =
        (failure::place(target.node(), build), Wire::from_iter(target.depends()));
    Some(wire![place, depends, target.description(), target.if_test(), target.unless_test()])
}

/// Adds a target whose tasks, `if` and `unless` stay in Java.
pub(super) fn add(name: &str, description: &Wire, handle: &Wire, build: &Context) -> Result<()> {
    let mut node =
        Node::new(Name::new("target", None), tree::here(build)).with_attribute("name", name);
    if let Some(description) = description.given() {
        node = node.with_attribute("description", description.text());
    }
    let target = build.targets().define(&Arc::new(node))?;
    build.targets().add_task(&target, Arc::new(JavaWork(handle.index())));
    Ok(())
}

pub(super) fn add_task(name: &str, handle: &Wire, build: &Context) -> Result<()> {
    build.targets().add_task(&*find(name, build)?, Arc::new(JavaWork(handle.index())));
    Ok(())
}

pub(super) fn add_dependency(name: &str, dependency: &str, build: &Context) -> Result<()> {
    build.targets().add_dependency(&*find(name, build)?, dependency);
    Ok(())
}

/// The tasks that the buildfile gives a target.
pub(super) fn tasks(name: &str, build: &Context) -> Wire {
    let targets = build.project().targets();
    let tasks = targets.get(name).into_iter().flat_map(|target| &target.node().children);
    tasks.map(|task| tree::of_node(task, build)).collect()
}

pub(super) fn replace_task(name: &str, at: usize, task: &Wire, build: &Context) -> Result<()> {
    let task = Arc::new(tree::to_node(task, build));
    build.targets().revise(find(name, build)?.name(), |node| {
        node.children.get_mut(at).into_iter().for_each(|old| *old = Arc::clone(&task));
    });
    Ok(())
}

pub(super) fn set_attribute(
    name: &str,
    attribute: &str,
    value: &Wire,
    build: &Context,
) -> Result<()> {
    build.targets().revise(find(name, build)?.name(), |node| {
        node.attributes.retain(|it| it.name.local() != attribute);
        if let Some(value) = value.given() {
            *node = node.clone().with_attribute(attribute, value.text());
        }
    });
    Ok(())
}

pub(super) fn run_tasks(name: &str, build: &Context) -> Result<()> {
    let target = find(name, build)?;
    build.deeper()?.targets().enter(&target).targets().run_tasks_of(&target)
}

pub(super) fn report_start(name: &str, build: &Context) -> Result<()> {
    let target = find(name, build)?;
    build.targets().enter(&target).emit(Event::TargetStarted(&target));
    Ok(())
}

pub(super) fn report_end(name: &str, thrown: &Wire, build: &Context) -> Result<()> {
    let (target, error) = (find(name, build)?, thrown.given().map(|it| failure::read(it, build)));
    build
        .targets()
        .enter(&target)
        .emit(Event::TargetFinished(&target, error.as_ref().map_or(Ok(()), Err)));
    Ok(())
}

fn find(name: &str, build: &Context) -> Result<Arc<Target>> {
    let missing =
        || Error::new(format_args!("Java code cannot change or run the target \"{name}\""));
    build.project().targets().get(name).cloned().ok_or_else(missing)
}
