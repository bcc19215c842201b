//! What Java asks of a project: properties, references, definitions, tasks and targets.

use std::collections::BTreeSet;
use std::sync::Arc;

use rant_engine::properties::{Assignment, DelegateSource};
use rant_engine::{Context, Level, Macro, Node, Result, Usage, bail};
use rant_xml::Name;

use super::object::{self, JavaObject};
use super::{
    JavaClass, LEVELS, Session, Wire, changes, input, listener, mirror, reuse, targets, tree, wire,
};

pub(super) fn answer(operation: &str, arguments: &Wire, build: &Context) -> Result<Wire> {
    let (first, second) = (arguments.at(0), arguments.at(1));
    let (name, session) = (first.text(), build.service::<Session>());
    Ok(match operation {
        "input" => input::ask_user(arguments, build)?.into(),
        "input-line" => input::next_line(build)?.into(),
        "description" => build.project().description().into(),
        "content" => Wire::from_bytes(&session.resources.get(first)?.read(build)?),
        "change" => changes::apply(arguments, build)?,
        "keeps-going" => build.keeps_going().into(),
        "log-level" => changes::log_level(build),
        "property" => {
            build.value(name)?.map(|it| object::write_value(&it, build)).transpose()?.into()
        }
        "global-text" => global_text(name, build)?.into(),
        "properties" => (BTreeSet::from_iter(build.globals().names()).into_iter())
            .map(|name| Ok(wire![&*name, global_text(&name, build)?.unwrap_or_default()]))
            .collect::<Result<_>>()?,
        "property-names" => build.properties()?.into_keys().collect(),
        "user-property-names" => build.globals().user_names().into_iter().collect(),
        "expand" => object::write_value(&build.expand_value(name)?, build)?,
        "reference" => match build.references().find(name) {
            Some(reference) => object::write_reference(&reference, build)?,
            None => Wire::Nothing,
        },
        "reference-ids" => build.references().ids().into_iter().collect(),
        "definition" => own_java_definition(name, second.flag(), build).into(),
        "definitions" => (build.definitions().all_own().into_iter())
            .filter(|(_, it)| it.usage() != Usage::Component)
            .filter_map(|(name, it)| {
                Some(wire![name, it.as_dynamic::<JavaClass>()?.java_definition(&session)])
            })
            .collect(),
        "is-native" => is_native_task(name, second.text(), build)?.into(),
        "is-macro" => build
            .definitions()
            .own(name)
            .is_some_and(|it| it.as_dynamic::<Macro>().is_some())
            .into(),
        "is-enabled" => build.is_enabled(&*session.nodes.get(first)?)?.into(),
        "targets" => build.project().targets().iter().map(|target| target.name()).collect(),
        "target" => targets::describe(name, build).into(),
        "target-tasks" => targets::tasks(name, build),
        order => perform(order, arguments, build).map(Wire::from)?,
    })
}

/// The operations that have no answer.
fn perform(operation: &str, arguments: &Wire, build: &Context) -> Result<()> {
    let (first, second) = (arguments.at(0), arguments.at(1));
    let (name, value) = (first.text(), || object::read_value(second, build));
    if reuse::takes(operation, name, build) {
        return Ok(());
    }
    match operation {
        "log" => log(arguments, build),
        "remark-on" => changes::remark_on(name, second.text(), build),
        "subscribe" => listener::subscribe(build),
        "unsubscribe" => listener::unsubscribe(build),
        "mirror" => mirror::start(build),
        // Every answer carries them.
        "news" => {}
        "set-property" => build.set_property(name, value()?)?,
        "replace-property" => build.assign(name, &value()?, Assignment::Replace)?,
        "set-user-property" => build.set_user_property(name, value()?),
        "add-delegate" => {
            let delegates = JavaObject::read(first).delegates(build)?;
            delegates.into_iter().for_each(|it| build.add_delegate(it));
        }
        "add-reference" => {
            build.references().add(name, JavaObject::read(second).into_reference(build)?)
        }
        "define" => {
            let class = JavaClass::of_java(second.index(), arguments.at(2), arguments.at(3).flag());
            build.definitions().define(name, class);
        }
        "run-task" => build.deeper()?.run_task(&Arc::new(tree::to_node(first, build)))?,
        "add-target" => targets::add(name, second, arguments.at(2), build)?,
        "add-task" => targets::add_task(name, second, build)?,
        "add-dependency" => targets::add_dependency(name, second.text(), build)?,
        "target-started" => targets::report_start(name, build)?,
        "target-finished" => targets::report_end(name, second, build)?,
        "run-target" => targets::run_tasks(name, build)?,
        "run-with-dependencies" => {
            build.deeper()?.targets().run_with_dependencies(&[name.to_owned()])?
        }
        unknown => bail!("The JVM asked for `{unknown}`, which rant does not know"),
    }
    Ok(())
}

fn global_text(name: &str, build: &Context) -> Result<Option<Arc<str>>> {
    build.globals().value(name)?.map(|value| value.to_text(build)).transpose()
}

fn log(message: &Wire, build: &Context) {
    let level = LEVELS.get(message.at(0).index()).copied().unwrap_or(Level::Error);
    let text = message.at(2).text();
    match message.at(1) {
        Wire::Text(label) => build.labelled(label).log(level, text),
        // Java code that works for the running native task.
        Wire::Flag(true) => build.log(level, text),
        _ => build.log_unlabelled(level, text),
    }
}

/// What the build has made a name mean. Ant knows the other names itself.
fn own_java_definition(name: &str, is_component: bool, build: &Context) -> Option<Wire> {
    let definition = build.definitions().own(name)?;
    let fits = (definition.usage() == Usage::Component) == is_component;
    object::java_definition(&definition, build).filter(|_| fits)
}

/// Whether a task in a Java container is the engine's to run: native, a macro or a preset.
fn is_native_task(uri: &str, local: &str, build: &Context) -> Result<bool> {
    let namespace = (!uri.is_empty()).then(|| uri.into());
    let bare = Arc::new(Node::new(Name::new(local, namespace), tree::here(build)));
    Ok(build.definitions().find_standalone(&bare)?.is_some_and(|it| {
        let is_preset = !Arc::ptr_eq(&it.apply_preset(&bare), &bare);
        it.usage() == Usage::Task && (is_preset || it.as_dynamic::<JavaClass>().is_none())
    }))
}
