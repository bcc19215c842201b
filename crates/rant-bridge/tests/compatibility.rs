//! The lists of tasks in `docs/compatibility.md` are true.

use std::collections::BTreeSet;

use rant_engine::Usage;

const PAGE: &str = include_str!("../../../docs/compatibility.md");

/// The tags under a heading, up to the next one.
fn listed(heading: &str) -> BTreeSet<&'static str> {
    let (_, rest) = PAGE.split_once(&format!("\n### {heading}\n")).unwrap_or_default();
    let section = rest.split("\n#").next().unwrap_or_default();
    section.split('`').filter_map(|word| word.strip_prefix('<')?.strip_suffix('>')).collect()
}

#[test]
fn every_task_is_in_the_right_list() {
    let mut registry = rant_tasks::registry();
    rant_bridge::register(&mut registry);
    let tasks = rant_bridge::names_of_ant().filter(|&(_, usage)| usage == Usage::Task);
    let (native, others): (BTreeSet<_>, BTreeSet<_>) = (tasks.map(|(name, _)| name))
        .partition(|name| registry.named(name).any(|it| it.usage() == Usage::Task));

    let differences = |a: &BTreeSet<&'static str>, b| Vec::from_iter(a ^ b);
    assert_eq!(differences(&listed("Native"), &native), [""; 0]);
    let rest = &listed("Through the JVM") | &listed("Unsupported");
    assert_eq!(differences(&rest, &others), [""; 0]);
}
