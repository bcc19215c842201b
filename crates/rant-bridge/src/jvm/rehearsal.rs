//! The calls of a small build, for a JVM to warm up with. It mirrors `Rehearsal.java`.

use std::path::PathBuf;
use std::sync::Arc;

use rant_engine::{Engine, Node, Registry, Result};
use rant_jvm::{Handler, Rehearsal};
use rant_xml::Name;

use super::{Adapter, JavaClass, Wire, mirror, request, tree, wire};
use crate::loader::Loader;

/// `launch` holds the arguments of that operation. The rest is from an empty build, so that nothing
/// of the user's gets into a JVM that serves another.
pub(super) fn new(class_path: &[PathBuf], launch: Wire) -> Result<Rehearsal> {
    let build = &Engine::new(Registry::default()).start();
    let element = |name, attribute, value, children: Vec<Node>| {
        let mut node = Node::new(Name::new(name, None), tree::here(build));
        node.children = children.into_iter().map(Arc::new).collect();
        node.with_attribute(attribute, value)
    };
    let entry = element("pathelement", "location", "${a}", Vec::new());
    let path = element("path", "description", "${a}", vec![entry]);
    let node = Arc::new(element("sample", "file", "${a}", vec![path]));
    // The task is loaded from the bridge's jar, as a user's is from its own.
    let loader = Loader { entries: Vec::from_iter(class_path.last().cloned()), parent_last: true };
    let (name, usage) = ("rant.bridge.SampleTask", rant_engine::Usage::Task);
    let class = JavaClass::new(name, Arc::new(loader), Some(Adapter::to_task()), usage);
    let task =
        tree::request(class.java_definition(&build.service()), tree::of_node(&node, build), build);
    let calls = wire![request("launch", launch, build)?, request("run", wire![task], build)?];

    build.set_user_property("a", "b");
    mirror::start(build);
    let answer = wire![true, (), mirror::news(build)?];
    let handler = Handler { class: "rant.bridge.Rehearsal", class_path };
    Ok(Rehearsal::new(handler, calls.into_words(), answer.into_words()))
}
