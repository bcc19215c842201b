//! When a native element runs as Ant's, because it cannot do what it is asked.

use rant_engine::{Context, Declaration, JavaNeed, Node, component_name};

use crate::jvm::{JavaClass, may_use_ant};

/// Why the element that `native` declares cannot do what `node` asks, if it cannot.
pub(crate) fn find(node: &Node, native: &Declaration, build: &Context) -> Option<&'static str> {
    // Every element comes by here, and the children of these are only tasks.
    if native.body.is_some() {
        return None;
    }
    let reason = |need| match need {
        JavaNeed::Preferred(reason) if may_use_ant(build) => Some(reason),
        JavaNeed::Required(reason) => Some(reason),
        _ => None,
    };
    build.definitions().java_need(node, native).and_then(reason).or_else(|| {
        let has_such_child = node.children.iter().any(|it| needs_java_parent(it, native, build));
        has_such_child.then_some(JavaNeed::FOR_CLASS).and_then(reason)
    })
}

/// Whether `child` is a Java type that only Ant's version of its parent takes.
fn needs_java_parent(child: &Node, parent: &Declaration, build: &Context) -> bool {
    parent.find_child(child.name.local()).is_none()
        && build.definitions().own(&component_name(&child.name)).is_some_and(|definition| {
            definition.as_dynamic::<JavaClass>().is_some_and(|class| class.needs_java_parent(build))
        })
}
